import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { record } from './recorder.js'

const test = suite('watch')
const { derive, watch } = api

function listen(subject, key) {
  const heard = []
  return { heard, stop: watch(subject, key, (value, previous) => heard.push([value, previous])) }
}

test('calls the listener after a different value is stored', () => {
  const door = { open: Number.NaN, other: 0 }
  const calls = []
  watch(door, 'open', (...args) => calls.push([...args, door.open]))
  door.open = Number.NaN
  door.open = true
  assert.deepEqual(calls, [[true, Number.NaN, 'open', door, true]])
  assert.deepEqual(Object.keys(door), ['open', 'other'])
})

test('watchers stop one by one, and the last restores the property', () => {
  const door = { open: 0 }
  const [first, second] = [listen(door, 'open'), listen(door, 'open')]
  door.open = 1
  first.stop()
  first.stop()
  door.open = 2
  second.stop()
  door.open = 3
  assert.deepEqual([first.heard.length, second.heard.length], [1, 2])
  assert.deepEqual(Object.getOwnPropertyDescriptors(door), Object.getOwnPropertyDescriptors({ open: 3 }))
})

test('an index is one key as a number and as text', () => {
  const list = [0]
  const [first, second] = [listen(list, 0), listen(list, '0')]
  first.stop()
  list[0] = 1
  second.stop()
  assert.deepEqual(second.heard, [[1, 0]])
  assert.equal(Object.getOwnPropertyDescriptor(list, 0).value, 1)
})

test('an inherited setter keeps working, and leaves no trace', () => {
  class Dial {
    #level = 0
    get level() {
      return this.#level
    }
    set level(level) {
      this.#level = Math.min(level, 10)
    }
  }
  const dial = new Dial()
  const { heard, stop } = listen(dial, 'level')
  dial.level = 50
  dial.level = 60
  stop()
  assert.deepEqual([heard, dial.level, Reflect.ownKeys(dial)], [[[10, 0]], 10, []])
})

test('an inherited value becomes own only once it is assigned', () => {
  const heir = Object.create({ a: 1, b: 1 })
  const stops = [listen(heir, 'a').stop, listen(heir, 'b').stop]
  heir.a = 2
  for (const stop of stops) stop()
  assert.deepEqual([{ ...heir }, Object.getPrototypeOf(heir)], [{ a: 2 }, { a: 1, b: 1 }])
})

test('an assignment to an heir leaves the watched object alone', () => {
  const model = {
    n: 0,
    set twice(n) {
      this.n = n * 2
    },
  }
  const { heard } = listen(model, 'n')
  listen(model, 'twice')
  const heir = derive(model)
  heir.twice = 2
  assert.deepEqual([heir.n, model.n, heard], [4, 0, []])
})

test('stopping leaves a property that was deleted meanwhile', () => {
  const door = { open: 0 }
  const { stop } = listen(door, 'open')
  delete door.open
  stop()
  assert.deepEqual(door, {})
})

test('a listener that writes, throws or stops another keeps the others in order', () => {
  const dial = { level: 0 }
  watch(dial, 'level', level => {
    stopped.stop()
    dial.level = Math.min(level, 10)
    if (level > 10) throw new Error('too high')
  })
  const [stopped, { heard }] = [listen(dial, 'level'), listen(dial, 'level')]
  assert.throws(() => Object.assign(dial, { level: 50 }), /too high/)
  assert.deepEqual(heard.flat(), [50, 0, 10, 50])
  assert.deepEqual(stopped.heard, [])
})

test('works beside observe', () => {
  const { live, paths } = record({ door: { open: false } })
  const { heard } = listen(live, 'door')
  live.door = { open: false }
  live.door.open = true
  assert.equal(heard.length, 1)
  assert.deepEqual(paths(), ['door', 'door.open'])
})

test('names a key that is missing or cannot be redefined', () => {
  assert.throws(() => listen({}, 'shut'), /^TypeError: watch: .*shut to exist/)
  assert.throws(() => listen({}, 'toString'), /toString to exist/)
  assert.throws(() => listen(Object.seal({ open: 0 }), 'open'), /^TypeError: watch: .*open/)
  assert.throws(() => listen([], 'length'), /^TypeError: watch: .*length/)
  assert.throws(() => listen(Object.defineProperty({}, 'id', { configurable: true }), 'id'), /id to be writable/)
  assert.throws(() => watch({ a: 1 }, 'a'), /^TypeError: watch: expected a function/)
})

test('freezing stops writes to a watched property, and sealing does not', () => {
  const [frozen, sealed] = [{ open: false }, { open: false }]
  const [never, once] = [listen(frozen, 'open'), listen(sealed, 'open')]
  api.freeze(frozen)
  Object.seal(sealed)
  assert.throws(() => Object.assign(frozen, { open: true }), /^TypeError: watch: .*open.*frozen/)
  never.stop()
  assert.throws(() => Object.assign(frozen, { open: true }), TypeError)
  sealed.open = true
  assert.deepEqual([frozen, sealed, never.heard, once.heard], [{ open: false }, { open: true }, [], [[true, false]]])
})

test.run()
