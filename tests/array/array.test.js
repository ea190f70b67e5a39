import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import * as entry from 'dotscore/array'
import fc from 'fast-check'
import { suite } from 'uvu'

const test = suite('array')
const array = { ...entry }

const ARGUMENTS = { push: [9], pop: [], shift: [], unshift: [9], splice: [1, 1], sort: [], reverse: [] }
const calls = Object.entries(ARGUMENTS)

function afterNative(name, list, args) {
  const copy = list.slice()
  copy[name](...args)
  return copy
}

test('has the seven array functions of jobj, and no others', () => {
  assert.deepEqual(Object.keys(array).sort(), Object.keys(ARGUMENTS).sort())
})

test('each gives the changed copy of a frozen array', () => {
  const list = Object.freeze([3, 1, 2])
  assert.deepEqual(array.push(list, 4, 5), [3, 1, 2, 4, 5])
  assert.deepEqual(array.pop(list), [3, 1])
  assert.deepEqual(array.shift(list), [1, 2])
  assert.deepEqual(array.unshift(list, 4, 5), [4, 5, 3, 1, 2])
  assert.deepEqual(array.splice(list, 1, 1, 8, 9), [3, 8, 9, 2])
  assert.deepEqual(
    array.sort(list, (a, b) => b - a),
    [3, 2, 1],
  )
  assert.deepEqual(array.reverse(list), [2, 1, 3])
})

test('each leaves what the method of that name leaves, holes and nested arrays included', () => {
  const item = fc.oneof(fc.integer(), fc.string(), fc.constant(undefined), fc.array(fc.nat(), { maxLength: 2 }))
  const items = fc.array(item, { maxLength: 3 })
  const place = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(Infinity, -Infinity, NaN, 1.5))
  const property = fc.property(
    fc.sparseArray(item, { maxLength: 8 }),
    items,
    place,
    place,
    (list, added, start, count) => {
      Object.freeze(list)
      const cases = [
        ...calls,
        ['push', added],
        ['unshift', added],
        ['splice', [start]],
        ['splice', [start, count, ...added]],
      ]
      for (const [name, args] of cases) assert.deepEqual(array[name](list, ...args), afterNative(name, list, args))
    },
  )
  fc.assert(property, { seed: 1 })
})

test('gives a new array when nothing changes', () => {
  const empty = []
  for (const [name, args] of [
    ['push', []],
    ['unshift', []],
    ['pop', []],
    ['shift', []],
    ['splice', [0, 0]],
    ['sort', []],
    ['reverse', []],
  ]) {
    assert.notEqual(array[name](empty, ...args), empty)
    assert.deepEqual(array[name](empty, ...args), [])
  }
})

test('sorts stably, and as text without a comparison', () => {
  assert.deepEqual(
    array.sort(['bb', 'c', 'aa', 'd'], (a, b) => a.length - b.length),
    ['c', 'd', 'bb', 'aa'],
  )
  assert.deepEqual(array.sort([10, 9, 1], null), [1, 10, 9])
})

test('gives a plain array for a subclass, another realm, or an array that shadows its methods', () => {
  class Row extends Array {}
  const shadowing = Object.assign([3, 1, 2], { constructor: 0, slice: 0, concat: 0, sort: 0 })
  for (const list of [Row.of(3, 1, 2), runInNewContext('[3, 1, 2]'), shadowing]) {
    for (const [name, args] of calls) assert.deepEqual(array[name](list, ...args), afterNative(name, [3, 1, 2], args))
  }
})

test('takes more items than fit in an argument list', () => {
  const long = new Array(500_000).fill(0)
  for (const [name, args] of calls)
    assert.equal(array[name](long, ...args).length, afterNative(name, long, args).length)
})

test('refuses a wrong argument by name', () => {
  for (const [name, args] of calls) {
    for (const wrong of [null, undefined, 'abc', { length: 0 }, new Set()]) {
      assert.throws(() => array[name](wrong, ...args), new TypeError(`${name}: expected an array`))
    }
  }
  assert.throws(() => array.sort([], 'name'), /^TypeError: sort: expected a function/)
  assert.throws(() => array.splice([1], '0'), /^TypeError: splice: expected a number as the start/)
  assert.throws(() => array.splice([1], 0, 'item'), /^TypeError: splice: expected a number as the count/)
})

test.run()
