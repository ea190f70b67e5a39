import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainRecord, richData } from '../support/generated.js'
import { sharedBy } from '../support/shapes.js'

const { clone, diff, eq, same } = api
const test = suite('properties of clone and eq')

test('a deep clone is what structuredClone gives, and shares nothing', () => {
  forAll(richData, value => {
    const copy = clone(value, -1)
    assert.deepEqual(copy, structuredClone(value))
    assert.deepEqual(sharedBy(copy, value), [])
  })
})

test('a value equals its structured clone', () => {
  forAll(richData, value => eq(value, structuredClone(value), -1))
})

test('eq agrees with isDeepStrictEqual', () => {
  forAll(fc.array(richData, { minLength: 8 }), list => {
    const others = structuredClone(list)
    for (const a of list) for (const b of others) assert.equal(eq(a, b, -1), isDeepStrictEqual(a, b))
  })
})

test('same and diff share out the entries', () => {
  forAll(plainRecord, plainRecord, (a, b) => {
    const common = Object.keys(a).filter(key => Object.hasOwn(b, key) && isDeepStrictEqual(a[key], b[key]))
    assert.deepEqual(Object.keys(same(a, b)), common)
    assert.deepEqual(
      Object.keys(diff(a, b)),
      Object.keys(a).filter(key => !common.includes(key)),
    )
  })
})

test.run()
