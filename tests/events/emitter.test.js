import assert from 'node:assert/strict'
import { emitter } from 'dotscore/events'
import { suite } from 'uvu'

const test = suite('emitter')

/** An emitter whose hooks, and the listeners that `named` makes, write to one log. */
function logged() {
  const log = []
  const named = name => () => log.push(name)
  return { log, named, bell: emitter({ onFirst: named('first'), onLast: named('last') }) }
}

test('calls its listeners in order with all the arguments, and needs no this', () => {
  const { addListener, emit } = emitter()
  const heard = []
  addListener((...args) => heard.push(['a', ...args]))
  addListener((...args) => heard.push(['b', ...args]))
  emit(1, 2)
  assert.deepEqual(heard, [
    ['a', 1, 2],
    ['b', 1, 2],
  ])
})

test('an index is the current place in the list', () => {
  const { bell, log, named } = logged()
  const [a, b, c] = ['a', 'b', 'c'].map(named)
  assert.deepEqual([bell.addListener(a), bell.once(b), bell.addListener(c)], [0, 1, 2])
  bell.removeListenerByIndex(0)
  assert.deepEqual([a, b, c].map(bell.getListenerIndex), [-1, 0, 1])
  bell.removeListener(b)
  bell.emit()
  assert.deepEqual(log, ['first', 'c'])
})

test('removing what is not there changes nothing', () => {
  const { bell, log, named } = logged()
  bell.clean()
  bell.removeListenerByIndex(0)
  bell.addListener(named('a'))
  bell.removeListener(named('a'))
  bell.removeListenerByIndex(-1)
  bell.removeListenerByIndex(1)
  bell.emit()
  assert.deepEqual(log, ['first', 'a'])
})

test('a listener added twice is called twice, and removed one at a time', () => {
  const { bell, log, named } = logged()
  const a = named('a')
  bell.addListener(a)
  bell.addListener(a)
  bell.once(a)
  bell.emit()
  bell.removeListener(a)
  bell.emit()
  assert.deepEqual(log, ['first', 'a', 'a', 'a', 'a'])
})

test('onFirst and onLast run each time that it fills and empties', () => {
  const { bell, log, named } = logged()
  bell.addListener(named('a'))
  bell.addListener(named('b'))
  bell.clean()
  bell.emit()
  bell.removeListenerByIndex(bell.addListener(named('c')))
  assert.deepEqual(log, ['first', 'last', 'first', 'last'])
})

test('hooks get the emitter as this, as those of the EventEmitter of jobj do', () => {
  const log = []
  const bell = emitter({
    onInit() {
      log.push(this)
    },
    onFirst() {
      this.emit('welcome')
    },
    onLast() {
      log.push(this)
    },
  })
  bell.addListener(text => log.push(text))
  bell.clean()
  assert.deepEqual(log, [bell, 'welcome', bell])
})

test('a listener added while it emits waits for the next round', () => {
  const { bell, log, named } = logged()
  bell.addListener(() => bell.addListener(named('late')))
  bell.emit()
  assert.deepEqual(log, ['first'])
  bell.emit()
  assert.deepEqual(log, ['first', 'late'])
})

test('a listener removed while it emits is not called, and no other is skipped', () => {
  const { bell, log, named } = logged()
  const [b, c, d] = ['b', 'c', 'd'].map(named)
  const remover = () => [remover, c].map(bell.removeListener)
  for (const listener of [remover, b, c, d]) bell.addListener(listener)
  bell.emit()
  assert.deepEqual(log, ['first', 'b', 'd'])
})

test('clean while it emits ends the round', () => {
  const { bell, log, named } = logged()
  bell.addListener(bell.clean)
  bell.once(named('a'))
  bell.emit()
  assert.deepEqual(log, ['first', 'last'])
})

test('once listeners run once, even when one emits again', () => {
  const { bell, log, named } = logged()
  bell.addListener(named('always'))
  bell.once(() => bell.emit())
  bell.once(named('once'))
  bell.emit()
  bell.emit()
  assert.deepEqual(log, ['first', 'always', 'always', 'once', 'always'])
})

test('a once listener can add itself for the next round', () => {
  const bell = emitter()
  const heard = []
  bell.once(function again(value) {
    heard.push(value)
    bell.once(again)
  })
  bell.emit(1)
  bell.emit(2)
  assert.deepEqual(heard, [1, 2])
})

test('a listener that throws ends the round, and leaves the others for the next', () => {
  const { bell, log, named } = logged()
  bell.once(() => assert.fail('cracked'))
  bell.once(named('a'))
  assert.throws(bell.emit, /cracked/)
  bell.emit()
  assert.deepEqual(log, ['first', 'last', 'a'])
})

test('a listener is not added when onFirst throws', () => {
  const bell = emitter({ onFirst: () => assert.fail('offline') })
  const listener = () => {}
  assert.throws(() => bell.addListener(listener), /offline/)
  assert.equal(bell.getListenerIndex(listener), -1)
})

test('refuses a wrong argument by name', () => {
  const { bell, log } = logged()
  for (const name of ['addListener', 'once', 'removeListener', 'getListenerIndex', 'removeListenerByIndex']) {
    assert.throws(() => bell[name]('0'), new RegExp(`^TypeError: ${name}: expected`))
  }
  assert.deepEqual(log, [])
  for (const hooks of [() => {}, 'ring', { onLast: true }])
    assert.throws(() => emitter(hooks), /^TypeError: emitter: expected/)
})

test.run()
