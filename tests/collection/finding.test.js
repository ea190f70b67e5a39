import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { findValue, freeKey, maxBy, minBy } = api
const test = suite('findValue, maxBy, minBy and freeKey')

test('findValue gives the fallback only when nothing passes', () => {
  assert.equal(
    findValue({ a: 1, b: 0, c: -1 }, n => n < 1, 'none'),
    0,
  )
  assert.equal(
    findValue([undefined], () => true, 'none'),
    undefined,
  )
  assert.equal(
    findValue([1], () => false, 'none'),
    'none',
  )
})

test('maxBy and minBy rank numbers, text, BigInts and Dates', () => {
  for (const [low, high] of [
    [-2, -1],
    [-Infinity, 0],
    [9, 10],
    ['apple', 'pear'],
    [1n, 2n],
    [new Date(1), new Date(2)],
  ]) {
    assert.deepEqual([maxBy([low, high, low]), minBy([high, low, high])], [high, low])
  }
})

test('maxBy and minBy give the value, and the first of equals', () => {
  const [first, second] = [{ size: { n: 1 } }, { size: { n: 1 } }]
  assert.equal(maxBy({ first, second }, 'size.n'), first)
  assert.equal(
    minBy(new Set([first, second]), item => item.size.n),
    first,
  )
})

test('maxBy and minBy pass over what has no rank, wherever it stands', () => {
  for (const unranked of [null, undefined, Number.NaN, new Date(Number.NaN), Object.create(null), Symbol('s')]) {
    assert.deepEqual([maxBy([unranked, -2, unranked, -1]), minBy([unranked, 2, unranked, 1])], [-1, 1])
    assert.equal(maxBy([{ n: unranked }], 'n'), undefined)
  }
})

test('freeKey gives the first gap from the start', () => {
  assert.equal(freeKey(null), 'f0')
  assert.equal(freeKey({ f0: undefined, f2: 1 }), 'f1')
  assert.equal(freeKey(Object.create({ row5: 1 }), { prefix: 'row', start: 5 }), 'row6')
  assert.equal(freeKey(new Map([['f0', 1]])), 'f1')
  assert.equal(freeKey(['a'], { prefix: '' }), '1')
})

test('freeKey tries the bare prefix on request', () => {
  assert.equal(freeKey({ f0: 1 }, { checkPrefix: true }), 'f')
  assert.equal(freeKey({ f: 1 }, { checkPrefix: true }), 'f0')
  assert.equal(freeKey({}, { prefix: 'toString', checkPrefix: true }), 'toString')
})

test.run()
