import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const test = suite('coming from the object functions of jobj')

test('addProperty, assign and merge are hide, assign and mergeWith', () => {
  const hidden = api.hide({}, 'id', 7)
  assert.deepEqual([hidden.id, Object.keys(hidden)], [7, []])
  assert.deepEqual(api.assign({}, { a: 1 }, { a: 2, b: 2 }), { a: 2, b: 2 })
  assert.deepEqual(
    api.mergeWith({ a: 1 }, (n, list = []) => [...list, n], { a: 2 }),
    { a: [1, 2] },
  )
})

test('arrayToObj, mapObj and getNestedProperty are toObject, toArray and at', () => {
  assert.deepEqual(
    api.toObject(['a'], (name, index) => [name, index]),
    { a: 0 },
  )
  assert.deepEqual(
    api.toArray({ a: 1 }, (n, key) => `${key}=${n}`),
    ['a=1'],
  )
  assert.equal(api.at({ a: { b: 1 } }, 'a.b'), 1)
})

test('objForEach and traverse are forEach and walk', () => {
  const seen = []
  for (const visit of [api.forEach, api.walk]) visit({ a: { b: 1 } }, (_, key) => seen.push(key))
  assert.deepEqual(seen, ['a', 'b', 'a'])
})

test('objFilter and transform are pick, omit and map', () => {
  const isBig = n => n > 1
  assert.deepEqual([api.pick({ a: 1, b: 2 }, isBig), api.omit({ a: 1, b: 2 }, isBig)], [{ b: 2 }, { a: 1 }])
  const mapped = api.map({ a: 1, b: 2 }, n => (isBig(n) ? 0 : undefined))
  assert.deepEqual(
    api.omit(mapped, value => api.is(value, 'undefined')),
    { b: 0 },
  )
})

test(
  'debounce and throttle keep their names',
  onFakeClock(clock => {
    const runs = []
    for (const pace of [api.debounce, api.throttle]) {
      const paced = pace(n => runs.push(n), 10)
      for (const n of [1, 2, 3]) paced(n)
      clock.runAll()
    }
    assert.deepEqual(runs, [3, 1, 3])
  }),
)

test.run()
