import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('coming from objix')

// What the entries load, and the iterator, are tested in tests/install.

test('inherited keys are visited only by forIn and keysIn', () => {
  const heir = api.derive({ inherited: 1 }, { own: 2 })
  const isOne = n => n === 1
  assert.deepEqual([api.map(heir, n => n), api.pick(heir, () => true)], [{ own: 2 }, { own: 2 }])
  assert.deepEqual(
    [api.find(heir, isOne), api.some(heir, isOne), api.every(heir, n => n === 2)],
    [undefined, false, true],
  )
  const seen = []
  api.forIn(heir, (_, key) => seen.push(key))
  assert.deepEqual(
    [seen, api.keysIn(heir)],
    [
      ['own', 'inherited'],
      ['own', 'inherited'],
    ],
  )
})

test('eq and has compare by SameValueZero', () => {
  assert.deepEqual(
    [api.eq({ a: 1 }, { a: '1' }), api.has({ a: 0 }, ''), api.has({ a: Number.NaN }, Number.NaN)],
    [false, false, true],
  )
})

test('pick and clean give the same kind out', () => {
  assert.deepEqual([api.pick([1, 2], n => n > 1), api.clean([0, 1])], [[2], [1]])
  assert.deepEqual(
    [api.clean(new Set([0, 1])), api.pick(new Map([['a', 1]]), ['a'])],
    [new Set([1]), new Map([['a', 1]])],
  )
})

test('keyBy always gives a value, and groupBy always a list', () => {
  const rows = [
    { k: 'a', n: 1 },
    { k: 'a', n: 2 },
    { k: 'b', n: 3 },
  ]
  assert.deepEqual(api.keyBy(rows, 'k'), { a: rows[1], b: rows[2] })
  assert.deepEqual(api.groupBy(rows, 'k'), { a: [rows[0], rows[1]], b: [rows[2]] })
})

test('the first source of extend wins', () => {
  assert.deepEqual(api.extend({}, { a: 1 }, { a: 2 }), { a: 1 })
})

test('join takes falsy values', () => {
  assert.deepEqual(api.join({ a: 0 }, { a: false }), { a: [0, false] })
})

test('a template inserts strings bare', () => {
  assert.equal(api.$({ name: 'Ada' }, 'Hello $name'), 'Hello Ada')
})

test('memo without seconds caches', () => {
  const fresh = api.memo(() => ({}))
  assert.equal(fresh(), fresh())
})

test('a trap throws a TypeError, also for the props of new', () => {
  const model = api.trap({ n: 1 }, n => n > 0, 'Too low')
  assert.throws(() => {
    model.n = 0
  }, TypeError)
  assert.throws(() => api.new(model, { n: 0 }), TypeError)
})

test('the reserved names are exported too, and eval is not', () => {
  assert.deepEqual([api.delete({ a: 1 }, 'a'), api.try('1', JSON.parse)], [{}, 1])
  assert.deepEqual(['eval' in api, '_eval' in {}], [false, false])
})

test.run()
