import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { contains, diff, same } = api
const test = suite('same, diff and contains')

test('same and diff divide the entries of the subject by deep equality', () => {
  const subject = { n: 1, list: [{ a: 1 }], nan: Number.NaN, text: '1', mine: 1 }
  const other = { n: 2, list: [{ a: 1 }], nan: Number.NaN, text: 1, theirs: 1 }
  assert.deepEqual(same(subject, other), { list: [{ a: 1 }], nan: Number.NaN })
  assert.deepEqual(diff(subject, other), { n: 1, text: '1', mine: 1 })
  assert.equal(same(subject, other).list, subject.list)
})

test('a missing key is not a key that holds undefined', () => {
  assert.deepEqual(diff({ a: undefined }, {}), { a: undefined })
  assert.deepEqual(same({ a: undefined }, { a: undefined }), { a: undefined })
  assert.equal(contains({}, { a: undefined }), false)
})

test('null has nothing in common with anything', () => {
  assert.deepEqual([same({ a: 1 }, null), diff({ a: 1 }, undefined)], [{}, { a: 1 }])
  assert.equal(contains(null, { a: 1 }), false)
})

test('lists go by index, Maps by key and Sets by member', () => {
  assert.deepEqual(same([1, 2, 3], [3, 2, 1]), [2])
  assert.deepEqual(
    diff(
      new Map([
        ['a', [1]],
        ['b', 2],
      ]),
      { a: [1] },
    ),
    new Map([['b', 2]]),
  )
  assert.deepEqual(same(new Set([1, 2, { n: 1 }, { n: 2 }]), new Set([{ n: 1 }, 2])), new Set([2, { n: 1 }]))
  assert.equal(contains(new Set([1, 2]), new Set([2])), true)
})

test('contains wants every entry, whole and in one object', () => {
  assert.equal(contains({ a: 1, b: { c: [2] } }, { b: { c: [2] } }), true)
  assert.equal(contains({ a: 1 }, { a: 1, b: 2 }), false)
  assert.equal(contains({ b: { c: 1, d: 2 } }, { b: { c: 1 } }), false)
  assert.equal(contains([{ a: 1 }, { b: 2 }], { a: 1, b: 2 }, -1), false)
  for (const nothing of [{}, null]) assert.equal(contains({ a: 1 }, nothing), true)
})

test('contains looks inside Maps and Sets, and past null', () => {
  assert.equal(contains({ none: null, index: new Map([['k', new Set([{ id: 7 }])]]) }, { id: 7 }, 3), true)
})

test('contains finds an object by its shortest route', () => {
  const shared = { leaf: { id: 7 } }
  assert.equal(contains({ far: { shared }, near: shared }, { id: 7 }, 2), true)
})

test.run()
