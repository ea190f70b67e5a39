import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import FakeTimers from '@sinonjs/fake-timers'
import { onResize } from 'dotscore/events'
import { suite } from 'uvu'

const test = suite('onResize')
let clock
let disposers

function closePage() {
  delete globalThis.window
  delete globalThis.document
}

test.before.each(() => {
  clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  disposers = []
  globalThis.window = Object.assign(new EventTarget(), { innerWidth: 800, innerHeight: 600 })
  globalThis.document = { body: { clientWidth: 780, clientHeight: 2000 } }
})

test.after.each(() => {
  for (const dispose of disposers) dispose()
  clock.uninstall()
  closePage()
})

const sizeAt = width => ({ win: { width, height: 600 }, doc: { width: 780, height: 2000 } })
const windowListeners = () => getEventListeners(window, 'resize').length

function listen() {
  const heard = []
  const { dispose } = onResize(size => heard.push(size))
  disposers.push(dispose)
  return { heard, dispose }
}

function resize(width, wait = 66) {
  window.innerWidth = width
  window.dispatchEvent(new Event('resize'))
  clock.tick(wait)
}

test('gives the current size without listening', () => {
  assert.deepEqual(onResize(), sizeAt(800))
  window.innerWidth = 500
  assert.deepEqual(onResize(), sizeAt(500))
  assert.equal(windowListeners(), 0)
})

test('with a listener, gives the size and dispose, as jobj does', () => {
  const { dispose, ...size } = onResize(() => {})
  dispose()
  assert.deepEqual(size, sizeAt(800))
})

test('measures the root element before there is a body', () => {
  globalThis.document = { body: null, documentElement: { clientWidth: 1, clientHeight: 2 } }
  assert.deepEqual(onResize().doc, { width: 1, height: 2 })
})

test('reports once after a burst', () => {
  const { heard } = listen()
  for (const width of [700, 600, 500]) resize(width, 65)
  assert.deepEqual(heard, [])
  clock.tick(1)
  assert.deepEqual(heard, [sizeAt(500)])
})

test('reports a change of any of the four measures, and nothing else', () => {
  const { heard } = listen()
  resize(800)
  assert.equal(heard.length, 0)
  const measures = [
    [window, 'innerWidth'],
    [window, 'innerHeight'],
    [document.body, 'clientWidth'],
    [document.body, 'clientHeight'],
  ]
  for (const [index, [owner, name]] of measures.entries()) {
    owner[name]++
    resize(window.innerWidth)
    resize(window.innerWidth)
    assert.equal(heard.length, index + 1)
  }
})

test('compares with the size that each listener last had', () => {
  const early = listen()
  resize(500, 10)
  const late = listen()
  resize(800)
  assert.deepEqual([early.heard, late.heard], [[], [sizeAt(800)]])
})

test('a listener that changes its argument affects no other', () => {
  disposers.push(onResize(size => Object.assign(size.win, { width: 0 })).dispose)
  const { heard } = listen()
  resize(500)
  assert.deepEqual(heard, [sizeAt(500)])
})

test('shares one window listener, and drops it and its timer at the last dispose', () => {
  const [first, second] = [listen(), listen()]
  assert.equal(windowListeners(), 1)
  first.dispose()
  first.dispose()
  resize(500)
  resize(400, 10)
  second.dispose()
  assert.deepEqual([first.heard, second.heard], [[], [sizeAt(500)]])
  assert.deepEqual([windowListeners(), clock.countTimers()], [0, 0])
  const third = listen()
  resize(300)
  assert.deepEqual(third.heard, [sizeAt(300)])
})

test('refuses a listener that is no function, and a call outside a browser', () => {
  assert.throws(() => onResize('resize'), /^TypeError: onResize: expected a function/)
  closePage()
  assert.throws(() => onResize(), /onResize: .*browser/)
})

test.run()
