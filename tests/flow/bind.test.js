import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const { bind } = api
const test = suite('bind')

test('adds a hidden method that gets its arguments and then the receiver', () => {
  const subject = { n: 1 }
  assert.equal(
    bind(subject, 'call', (...args) => args),
    subject,
  )
  assert.deepEqual(subject.call('a', 'b'), ['a', 'b', subject])
  assert.deepEqual(Object.keys(subject), ['n'])
  const heir = Object.create(subject)
  assert.equal(heir.call()[0], heir)
})

test('leaves an own key alone, and shadows an inherited one', () => {
  assert.deepEqual(
    bind({ name: undefined }, 'name', () => 1),
    { name: undefined },
  )
  assert.equal(`${bind({}, 'toString', () => 'mine')}`, 'mine')
  assert.equal(bind(Object.create(Object.freeze({ run: 0 })), 'run', () => 1).run(), 1)
})

test(
  'with seconds, remembers results for each receiver',
  onFakeClock(clock => {
    let runs = 0
    const subject = bind({}, 'count', () => ++runs, 1)
    assert.deepEqual([subject.count(), subject.count(), subject.count(1), Object.create(subject).count()], [1, 1, 2, 3])
    clock.tick(1000)
    assert.equal(subject.count(), 4)
  }),
)

test('without seconds, runs every time', () => {
  let runs = 0
  const subject = bind({}, 'count', () => ++runs)
  assert.deepEqual([subject.count(), subject.count()], [1, 2])
})

test('refuses a subject that takes no new keys', () => {
  for (const subject of [{}, new Map()])
    assert.throws(() => bind(Object.freeze(subject), 'run', () => {}), /^TypeError: bind/)
})

test.run()
