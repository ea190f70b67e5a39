import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { clean, pick, remove } = api
const test = suite('pick, clean and remove')

test('pick gives the listed keys that exist, in the order of the list', () => {
  const picked = pick({ a: 1, b: undefined, c: 3 }, ['c', 'absent', 'b', 'c'])
  assert.deepEqual(Object.entries(picked), [
    ['c', 3],
    ['b', undefined],
  ])
})

test('a listed key is no path, and may be a number or a symbol', () => {
  const symbol = Symbol('id')
  assert.deepEqual(pick({ a: { b: 1 } }, ['a.b']), {})
  assert.deepEqual(pick({ 1: 'x', [symbol]: 2, b: 3 }, [1, symbol]), { 1: 'x', [symbol]: 2 })
})

test('pick takes only elements from a list, and only keys from a Map', () => {
  assert.deepEqual(pick(['a', 'b', 'c'], [2, '0', 0, 7, -1, 'length', 'map']), ['c', 'a'])
  assert.deepEqual(pick('abc', [1]), ['b'])
  assert.deepEqual(
    pick(
      new Map([
        [1, 'a'],
        ['1', 'b'],
      ]),
      [1, 'size'],
    ),
    new Map([[1, 'a']]),
  )
  assert.deepEqual(pick(new Set(['a', 'b']), ['b', 'z']), new Set(['b']))
  assert.deepEqual(pick(null, ['a']), {})
})

test('pick adds to a target, at the end of a list', () => {
  const target = { z: 0 }
  assert.equal(pick({ a: 1, b: 2 }, ['b'], target), target)
  assert.deepEqual(target, { z: 0, b: 2 })
  assert.deepEqual(
    pick([1, 2], n => n > 1, [9]),
    [9, 2],
  )
  assert.deepEqual(
    pick({ a: 1, b: 2 }, n => n > 1, new Map()),
    new Map([['b', 2]]),
  )
})

test('pick keeps the indexes of a list in a target that has keys', () => {
  assert.deepEqual(
    pick(['a', 'b'], letter => letter === 'b', {}),
    { 1: 'b' },
  )
  assert.deepEqual(pick(['a', 'b'], [1], {}), { 1: 'b' })
})

test('clean drops every falsy value, and looks no deeper', () => {
  assert.deepEqual(clean([0, -0, 0n, '', null, undefined, false, Number.NaN, '0', [], { a: 0 }]), ['0', [], { a: 0 }])
})

test('remove deletes keys, lists of keys and what passes a test', () => {
  const subject = { a: 1, b: 2, c: 3, d: 4, e: 5 }
  assert.equal(remove(subject, 'a', 'absent'), subject)
  assert.deepEqual(remove(subject, ['b', 'c']), { d: 4, e: 5 })
  assert.deepEqual(
    remove(subject, n => n > 4),
    { d: 4 },
  )
  assert.deepEqual(remove(subject), { d: 4 })
})

test('an array closes its gaps, with indexes as they were before the call', () => {
  assert.deepEqual(remove(['a', 'b', 'c', 'd'], 0, '2', 0, 9, -1), ['b', 'd'])
  assert.deepEqual(
    remove([2, 2, 1, 2], n => n === 2),
    [1],
  )
  assert.deepEqual(remove([0, -0], 0), [-0])
})

test('remove takes any key of a Map or a Set', () => {
  const pair = [1, 2]
  assert.deepEqual(
    remove(
      new Map([
        [pair, 'x'],
        [1, 'y'],
      ]),
      pair,
    ),
    new Map([[1, 'y']]),
  )
  assert.deepEqual(
    remove(
      new Map([
        [pair, 'x'],
        [1, 'y'],
      ]),
      value => value === 'x',
    ),
    new Map([[1, 'y']]),
  )
  assert.deepEqual(remove(new Set([String, Number, null]), String, null), new Set([Number]))
})

test('remove leaves inherited keys alone', () => {
  const parent = { a: 1 }
  assert.equal(remove(Object.create(parent), 'a', '__proto__').a, 1)
})

test('remove changes nothing unless all can go', () => {
  const subject = Object.defineProperty({ a: 1 }, 'id', { value: 2, enumerable: true })
  assert.throws(() => remove(subject, 'a', 'id'), /^TypeError: remove: .*id/)
  assert.throws(() => remove(subject, 'a', { id: 2 }), /^TypeError: remove/)
  assert.deepEqual(subject, { a: 1, id: 2 })
  assert.throws(() => remove(new Uint8Array(2), 0), /^TypeError: remove/)
  assert.throws(() => remove(Object.seal([1, 2]), 0), /^TypeError: remove/)
})

test.run()
