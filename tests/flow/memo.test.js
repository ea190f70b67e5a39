import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'
import { forAll, plainData } from '../support/generated.js'
import { bare, ring } from '../support/shapes.js'

const { memo } = api
const test = suite('memo')

/** A memoized function whose result is the number of the run that made it. */
function counter(options) {
  let runs = 0
  return memo(() => ++runs, options)
}

test('passes on the receiver and the arguments', () => {
  const holder = {
    call: memo(function (...args) {
      return [this, ...args]
    }),
  }
  assert.deepEqual(holder.call(1, 2), [holder, 1, 2])
})

test('caches falsy results', () => {
  for (const result of [undefined, null, 0, false]) {
    let runs = 0
    const cached = memo(() => ++runs && result)
    assert.deepEqual([cached(), cached(), runs], [result, result, 1])
  }
})

test('compares plain data by content, in any key order and from any realm', () => {
  const count = counter()
  const spellings = [
    { a: [1], b: {} },
    { b: {}, a: [1] },
    bare({ a: [1], b: bare() }),
    runInNewContext('({ a: [1], b: {} })'),
  ]
  assert.deepEqual(
    spellings.map(value => count(value)),
    [1, 1, 1, 1],
  )
  assert.deepEqual([count(ring(2)), count(ring(2)), count(ring(2, 'other'))], [2, 2, 3])
})

test('notices that an argument has changed since the last call', () => {
  const count = counter()
  const query = { tags: [] }
  count(query)
  query.tags.push('new')
  assert.deepEqual([count(query), count({ tags: [] })], [2, 1])
})

test('unequal arguments never share a result', () => {
  class Stack extends Array {}
  const values = [
    undefined,
    null,
    'null',
    Number.NaN,
    Infinity,
    0,
    -0,
    1,
    '1',
    '"1"',
    1n,
    'n1',
    true,
    '',
    '1,2',
    '@0',
    '#1',
    Symbol('s'),
    Symbol('s'),
    [],
    {},
    [1],
    ['1'],
    [[1]],
    [1, 2],
    [undefined],
    [null],
    { 0: 1 },
    { length: 0 },
    { a: undefined },
    { a: 1, b: 2 },
    { 'a:1,b': 2 },
    { [Symbol('s')]: 1 },
    { toJSON: () => 1 },
    new Stack(),
    new Date(0),
    new Date(0),
    new Map(),
    new Map(),
    /a/,
    () => {},
    () => {},
    new (class {})(),
  ]
  const calls = [[], [1, 2], [1, undefined], ...values.flatMap(value => [[value], [{ held: value }], [value, 'x']])]
  const count = counter()
  const expected = calls.map((_, index) => index + 1)
  assert.deepEqual(
    calls.map(args => count(...args)),
    expected,
  )
  assert.deepEqual(
    calls.map(args => count(...args)),
    expected,
  )
})

test('shares a result exactly when the data is equal', () => {
  forAll(fc.array(plainData, { minLength: 6 }), list => {
    const count = counter()
    for (const a of list)
      for (const b of structuredClone(list)) assert.equal(count(a) === count(b), isDeepStrictEqual(a, b))
  })
})

test('stays right after more symbols than it keeps names for', () => {
  const count = counter()
  for (let n = 1; n <= 10_100; n++) assert.equal(count([Symbol('fresh')]), n)
})

test('the key option replaces the arguments', () => {
  const count = counter({ key: (user, _time) => [user.id] })
  assert.deepEqual([count({ id: 1, n: 1 }, 1), count({ id: 1, n: 2 }, 2), count({ id: 2 })], [1, 1, 2])
})

test('each receiver has its own cache, a primitive too', () => {
  const count = counter()
  const receivers = [undefined, {}, {}, 'a', 'b', null]
  for (const _ of [1, 2])
    assert.deepEqual(
      receivers.map(receiver => count.call(receiver, 1)),
      [1, 2, 3, 4, 5, 6],
    )
})

test(
  'keeps results for ever, for some seconds or not at all, and sets no timer',
  onFakeClock(clock => {
    const counters = [counter(), counter(2), counter({ seconds: 2 }), counter(0)]
    const callAll = () => counters.map(count => count())
    callAll()
    assert.equal(clock.countTimers(), 0)
    clock.tick(1999)
    assert.deepEqual(callAll(), [1, 1, 1, 2])
    clock.tick(1)
    assert.deepEqual(callAll(), [1, 2, 2, 3])
    clock.tick(1e12)
    assert.deepEqual(callAll(), [1, 3, 3, 4])
  }),
)

test('keeps the most recently used results', () => {
  const count = counter({ max: 2 })
  assert.deepEqual(
    ['a', ['b'], 'a', 'c', 'a', ['b']].map(value => count(value)),
    [1, 2, 1, 3, 1, 4],
  )
  const never = counter({ max: 0 })
  assert.deepEqual([never(), never()], [1, 2])
})

test('evicts in the order of a list that moves each used key to its end', () => {
  const keys = fc.array(fc.constantFrom('a', 'b', 'c', 1, 0, -0, ['a'], { a: 1 }), { minLength: 40, maxLength: 80 })
  forAll(keys, fc.integer({ min: 1, max: 6 }), (calls, max) => {
    const count = counter({ max })
    let kept = []
    let runs = 0
    for (const key of calls) {
      const used = kept.find(slot => Object.is(slot.key, key)) ?? { key, run: ++runs }
      kept = [...kept.filter(slot => slot !== used), used].slice(-max)
      assert.equal(count(key), used.run)
    }
  })
})

test('keeps 10,000 results by default', () => {
  const count = counter()
  for (let n = 1; n <= 10_001; n++) count(n)
  assert.deepEqual([count(2), count(1)], [2, 10_002])
})

test('clear forgets the results of every receiver', () => {
  const holder = { count: counter() }
  const { count } = holder
  assert.deepEqual([count(), holder.count()], [1, 2])
  count.clear()
  assert.deepEqual([count(), holder.count()], [3, 4])
})

test('shares a pending promise, and forgets a rejected one', async () => {
  let runs = 0
  const load = memo(async () => (++runs === 1 ? assert.fail('down') : runs))
  const first = load()
  assert.equal(load(), first)
  await assert.rejects(first, /down/)
  assert.deepEqual([await load(), await load()], [2, 2])
})

test(
  'a late rejection does not evict a newer result',
  onFakeClock(async clock => {
    const results = [new Promise((_, reject) => setTimeout(reject, 5000)), 'fresh', 'again']
    const load = memo(() => results.shift(), 4)
    load().catch(() => {})
    await clock.tickAsync(4000)
    load.delete()
    load()
    await clock.tickAsync(1000)
    assert.equal(load(), 'fresh')
  }),
)

test('does not cache a throw, or start a lazy thenable', () => {
  let runs = 0
  const flaky = memo(() => (++runs === 1 ? assert.fail('down') : { then: assert.fail }))
  assert.throws(flaky, /down/)
  assert.equal(flaky(), flaky())
})

test('works for a function that calls itself', () => {
  const fibonacci = memo(n => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)))
  assert.equal(fibonacci(70), 190_392_490_709_135)
})

test('delete forgets one result, for every receiver, and says whether there was one', () => {
  let runs = 0
  const counted = memo(() => ++runs)
  const owner = { counted }
  const long = 'x'.repeat(40_000)
  assert.deepEqual([counted({ q: 1 }), owner.counted({ q: 1 }), counted(long), counted('kept')], [1, 2, 3, 4])
  assert.deepEqual([counted.delete({ q: 1 }), counted.delete({ q: 1 }), counted.delete(long)], [true, false, true])
  assert.deepEqual([counted({ q: 1 }), owner.counted({ q: 1 }), counted(long), counted('kept')], [5, 6, 7, 4])
})

test('delete goes through the key, and leaves no stale result among very many receivers', () => {
  let runs = 0
  const counted = memo(() => ++runs, { key: user => user.id })
  const owners = Array.from({ length: 2500 }, () => ({ counted }))
  for (const owner of owners) owner.counted({ id: 1, name: 'a' })
  assert.equal(counted.delete({ id: 1 }), true)
  assert.ok(owners.every(owner => owner.counted({ id: 1 }) > 2500))
})

test('long texts of one length are told apart', () => {
  const echo = memo(value => value)
  const texts = ['a', 'b'].map(last => 'x'.repeat(40_000) + last)
  const list = texts.map(text => ({ text }))
  assert.deepEqual(
    texts.map(text => echo(text)),
    texts,
  )
  assert.deepEqual([echo(list), echo(list.toReversed())], [list, list.toReversed()])
  assert.equal(echo(structuredClone(list)), list)
})

test.run()
