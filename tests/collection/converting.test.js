import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { mapKeys, pluck, toArray, toObject } = api
const test = suite('mapKeys, pluck, toArray and toObject')

const upper = (_, key) => key.toUpperCase()

test('mapKeys lets the last value for a key win', () => {
  assert.deepEqual(mapKeys({ a: 1, A: 2 }, upper), { A: 2 })
  assert.deepEqual(Object.keys(mapKeys({ a: {} }, () => '__proto__')), ['__proto__'])
})

test('mapKeys keeps the kind, and never asks about an index', () => {
  assert.deepEqual(
    mapKeys(new Map([['a', 1]]), value => value),
    new Map([[1, 1]]),
  )
  assert.deepEqual(mapKeys(new Set(['a']), upper), new Set(['A']))
  assert.deepEqual(mapKeys([{ a: 1 }], assert.fail), [{ a: 1 }])
  assert.deepEqual(mapKeys([[{ a: 1 }], 'text'], upper, -1), [[{ A: 1 }], 'text'])
})

test('mapKeys enters Maps and Sets, and carries other instances', () => {
  const kept = [
    new Date(5),
    new (class {
      a = 1
    })(),
    new Uint8Array(1),
  ]
  const result = mapKeys({ kept, index: new Map([['k', new Set(['m', { a: 1 }])]]) }, upper, -1)
  assert.deepEqual(result.INDEX, new Map([['K', new Set(['m', { A: 1 }])]]))
  for (const [index, value] of kept.entries()) assert.equal(result.KEPT[index], value)
})

test('mapKeys hands a nested key its own holder', () => {
  assert.deepEqual(
    mapKeys({ tag: 'x', in: { tag: 'y' } }, (_, key, holder) => holder.tag + key, 1),
    { xtag: 'x', xin: { ytag: 'y' } },
  )
})

test('mapKeys keeps cycles, and measures depth along each route', () => {
  const shared = { leaf: { n: 1 } }
  assert.deepEqual(mapKeys({ far: { shared }, near: shared }, upper, 2), {
    FAR: { SHARED: { LEAF: { n: 1 } } },
    NEAR: { LEAF: { N: 1 } },
  })
  shared.self = shared
  const result = mapKeys(shared, upper, -1)
  assert.equal(result.SELF, result)
})

test('pluck reads a path in each value, or gives undefined', () => {
  assert.deepEqual(pluck({ a: { tags: ['x'] }, b: {}, c: null }, 'tags[0]'), { a: 'x', b: undefined, c: undefined })
  assert.deepEqual(pluck([{ 'a.b': 1 }, { a: { b: 2 } }], 'a.b'), [1, 2])
  assert.deepEqual(pluck(new Map([['k', 'text']]), ['length']), new Map([['k', 4]]))
})

test('toArray counts the entries, and lists the values without a function', () => {
  assert.deepEqual(
    toArray({ a: 1, b: 2 }, (value, key, _, index) => [value, key, index]),
    [
      [1, 'a', 0],
      [2, 'b', 1],
    ],
  )
  assert.deepEqual(toArray(new Map([['a', 1]])), [1])
})

test('toObject takes pairs from a function, a list, a Set or a Map', () => {
  assert.deepEqual(
    toObject({ a: 'x' }, (value, key) => [value, key]),
    { x: 'a' },
  )
  for (const Kind of [Array.from, list => new Set(list), list => new Map(list)]) {
    assert.deepEqual(
      Object.entries(
        toObject(
          Kind([
            ['a', 0],
            ['__proto__', {}],
            ['a', [1]],
          ]),
        ),
      ),
      [
        ['a', [1]],
        ['__proto__', {}],
      ],
    )
  }
  assert.deepEqual(toObject({ a: ['k', 'v'] }), { a: ['k', 'v'] })
})

test('toObject refuses what is not a pair', () => {
  assert.throws(() => toObject(['ab']), /^TypeError: toObject: .*pairs/)
  assert.throws(() => toObject({ a: 1 }, () => undefined), /^TypeError: toObject: .*pairs/)
})

test.run()
