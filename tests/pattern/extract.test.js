import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { extract, keyed, patterns, where } = api
const test = suite('extract')
const user = { name: 'ada', age: 36, home: { city: 'york', zip: 'Y1' } }

test('a literal or a RegExp keeps the whole value', () => {
  assert.deepEqual(extract(user, { name: /d/, age: 36, home: { zip: 'no', city: 'york' } }), {
    name: 'ada',
    age: 36,
    home: { city: 'york' },
  })
})

test('a function gives the value to keep, and only undefined drops it', () => {
  assert.deepEqual(extract(user, { name: () => false, age: () => null, home: () => undefined }), {
    name: false,
    age: null,
  })
})

test('a test from where or patterns keeps the value that passes', () => {
  assert.deepEqual(
    extract(user, {
      name: where('number'),
      age: where({ gte: 18 }),
      home: { zip: patterns.any('zip'), city: patterns.url },
    }),
    { age: 36, home: { zip: 'Y1' } },
  )
})

test('drops a nested pattern that keeps nothing', () => {
  assert.deepEqual(
    extract({ a: { b: { c: 1 } }, list: [1], none: null }, { a: { b: { c: 2 } }, list: [2], none: { x: 1 } }),
    {},
  )
})

test("is undefined only when the subject has none of the pattern's keys", () => {
  for (const subject of [{ b: 1 }, null, 'a', []]) assert.equal(extract(subject, { a: value => value }), undefined)
  assert.equal(extract(user, { ...keyed(/^z/, 1) }), undefined)
  assert.equal(extract(user, [1]), undefined)
  assert.deepEqual(extract({ a: undefined }, { a: 1 }), {})
})

test('a list pattern applies to each item, with the first of its parts that keeps something', () => {
  assert.deepEqual(extract([{ a: 1 }, null, { b: 2 }, { a: 3, b: 4 }], [{ a: n => n }, { b: n => -n }]), [
    { a: 1 },
    { b: -2 },
    { a: 3 },
  ])
  assert.deepEqual(extract([1], [2]), [])
})

test('a leaf may be the whole pattern', () => {
  assert.deepEqual([extract('ab', /a/), extract('b', /a/), extract(2, n => n * 2)], ['ab', undefined, 4])
})

test('gives a Map for a Map and a Set for a Set', () => {
  const subject = new Map([
    ['tags', new Set(['a', 'b'])],
    [7, 'x'],
    ['other', 1],
  ])
  assert.deepEqual(
    extract(subject, { tags: [/a/], ...keyed(where('number'), /x/) }),
    new Map([
      ['tags', new Set(['a'])],
      [7, 'x'],
    ]),
  )
})

test('keyed renames and hides, in the order of the pattern', () => {
  const result = extract(user, {
    ...keyed(key => key === 'age' && 'years', 36),
    ...keyed(
      key => key === 'home' && 'anonymous',
      home => home,
    ),
    name: 'ada',
  })
  assert.deepEqual(Object.entries(result), [
    ['years', 36],
    ['name', 'ada'],
  ])
})

test('a computed RegExp key applies to each key, unless the subject has that very key', () => {
  assert.deepEqual(extract({ A: 1, ab: 1, b: 1 }, { [/^a/giy]: 1 }), { A: 1, ab: 1 })
  assert.deepEqual(extract({ '/a/': 1, a: 1 }, { [/a/]: 1 }), { '/a/': 1 })
})

test('a key that no RegExp or function is written as stays ordinary', () => {
  for (const key of ['/a/b/', '/(/', '/a/zz', '/a', 'function', 'a (b)', 'a > b']) {
    assert.equal(extract({ 'a/b': 1, a: 1 }, { [key]: 1 }), undefined, key)
  }
})

test('a computed function key is compiled only on request', () => {
  function isAge(key) {
    return key === 'age'
  }
  for (const fn of [key => key === 'age', (key, _value) => key === 'age', isAge]) {
    assert.deepEqual(extract(user, { [fn]: 36 }, { functions: true }), { age: 36 })
    assert.throws(() => extract(user, { [fn]: 36 }), /TypeError: extract.*keyed/)
  }
  assert.throws(
    () => extract(user, { 'a => (': 1 }, { functions: true }),
    /TypeError: extract: expected the source of a function/,
  )
  assert.deepEqual(extract({ 'a => b': 1 }, { 'a => b': 1 }), { 'a => b': 1 })
})

test('a pattern may be a single leaf', () => {
  assert.deepEqual([extract('joe', 'joe'), extract('joe', 'ann'), extract(7, '7')], ['joe', undefined, undefined])
  for (const leaf of [0, '', false, null, NaN, 5n, Symbol.iterator]) assert.equal(extract(leaf, leaf), leaf)
  assert.equal(extract({ a: 1 }, 'a'), undefined)
})

test.run()
