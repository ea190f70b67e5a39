import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { flatMap, map } = api
const test = suite('map and flatMap')

test('map keeps the keys, also for falsy results', () => {
  assert.deepEqual(
    map({ a: 1, b: 2 }, (value, key) => key + value),
    { a: 'a1', b: 'b2' },
  )
  assert.deepEqual(
    map({ a: 1 }, () => undefined),
    { a: undefined },
  )
})

test('map does not squeeze results into the type of a typed array', () => {
  assert.deepEqual(
    map(new Uint8Array([200]), byte => byte * 2.5),
    [500],
  )
})

test('map merges the members of a Set that become equal', () => {
  assert.deepEqual(
    map(new Set([1, 2, 3]), n => n % 2),
    new Set([1, 0]),
  )
})

test('map writes into a target of any kind, under the keys of the subject', () => {
  const target = { z: 0, a: 9 }
  assert.equal(
    map({ a: 1 }, n => -n, target),
    target,
  )
  assert.deepEqual(target, { z: 0, a: -1 })
  assert.deepEqual(
    map({ a: 1 }, n => -n, new Map()),
    new Map([['a', -1]]),
  )
  assert.deepEqual(
    map([1], n => -n, [8, 9]),
    [-1, 9],
  )
  assert.deepEqual(
    map([1], n => -n, new Set([5])),
    new Set([5, -1]),
  )
  assert.deepEqual(
    map(new Set(['ab']), text => text.length, {}),
    { ab: 2 },
  )
})

test('map changes the subject when it is its own target', () => {
  const cases = [
    [
      { a: 1, b: 2 },
      { a: 2, b: 3 },
    ],
    [
      [1, 2],
      [2, 3],
    ],
    [new Uint8Array([1, 2]), new Uint8Array([2, 3])],
    [new Map([['a', 1]]), new Map([['a', 2]])],
    [new Set([1, 2]), new Set([2, 3])],
  ]
  for (const [subject, expected] of cases) {
    map(subject, n => n + 1, subject)
    assert.deepEqual(subject, expected)
  }
})

test('a callback that throws leaves the target as it was', () => {
  const target = {}
  assert.throws(() => map({ a: 'x', b: null }, text => text.length, target), TypeError)
  assert.throws(() => flatMap({ a: 'x', b: null }, (key, text) => [[key, text.length]], target), TypeError)
  assert.deepEqual(target, {})
})

test('flatMap passes the key first, and takes any number of pairs', () => {
  const repeat = (key, count) => Array.from({ length: count }, (_, n) => [key + n, [n]])
  assert.deepEqual(flatMap({ a: 2, b: 0, c: 1 }, repeat), { a0: [0], a1: [1], c0: [0] })
  assert.deepEqual(
    flatMap({ a: 1 }, () => undefined),
    {},
  )
  assert.deepEqual(
    flatMap({ a: 1, b: 2 }, (_, n) => [['last', n]]),
    { last: 2 },
  )
})

test('flatMap gives a Map for a Map, and a plain object for all else', () => {
  const swap = (key, value) => [[value, key]]
  const item = {}
  assert.deepEqual(flatMap(new Map([['a', item]]), swap), new Map([[item, 'a']]))
  assert.deepEqual(flatMap(['x'], swap), { x: 0 })
  assert.deepEqual(flatMap(new Set(['x']), swap), { x: 'x' })
  assert.deepEqual(flatMap('x', swap, { y: 1 }), { y: 1, x: 0 })
})

test('flatMap refuses a result that is not a list of pairs', () => {
  for (const result of [['ab', 1], 'ab', { a: 1 }, 5]) {
    assert.throws(() => flatMap({ a: 1 }, () => result), /^TypeError: flatMap: .*pairs/)
  }
})

test.run()
