import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'
import { bare, clique, descend, diamonds, nested, ring } from '../support/shapes.js'

const { at, clone, freeze, fromPaths, observe, setAt, toPaths, trap } = api
const test = suite('toPaths and fromPaths')

const flatOf = (length, path) => Object.fromEntries(Array.from({ length }, (_, index) => [path(index), index]))

test('toPaths writes an index in brackets, and a key after a dot', () => {
  assert.deepEqual(toPaths({ a: [[1], { 0: 2, 'b c': 3 }] }), { 'a[0][0]': 1, 'a[1].0': 2, 'a[1].b c': 3 })
  assert.deepEqual(toPaths([1, , { a: 2 }]), { '[0]': 1, '[1]': undefined, '[2].a': 2 })
})

test('toPaths quotes only the keys that at would misread', () => {
  assert.deepEqual(toPaths({ a: { 'x.y': 1, '[': 2, '"\\]\n': 3, '': [4], 'it"s\\': 5 } }), {
    'a["x.y"]': 1,
    'a["["]': 2,
    'a["\\"\\\\]\n"]': 3,
    'a[""][0]': 4,
    'a.it"s\\': 5,
  })
})

test('toPaths avoids a path that is itself a key of the subject', () => {
  assert.deepEqual(toPaths({ a: { b: 1 }, 'a.b': 2 }), { '["a"].b': 1, '["a.b"]': 2 })
  assert.equal(toPaths({ 'a.b': 1, '["a.b"]': 2 })["['a.b']"], 1)
})

test('toPaths takes as a leaf what is empty, or neither a plain object nor an array', () => {
  const element = { $$typeof: Symbol.for('react.element'), props: {} }
  const instance = new (class {
    n = 1
  })()
  const leaves = [
    {},
    [],
    { [Symbol('mark')]: 1 },
    null,
    new Date(),
    new Map([[1, 2]]),
    Uint8Array.of(1),
    instance,
    element,
  ]
  for (const leaf of leaves) assert.equal(toPaths({ a: { leaf } })['a.leaf'], leaf)
})

test('toPaths reads the entries of any subject', () => {
  const make = () => ({ a: [1] })
  const subjects = [
    bare(make()),
    runInNewContext(`(${make})()`),
    observe(make(), assert.fail),
    trap(make(), assert.fail),
  ]
  for (const subject of subjects) assert.deepEqual(toPaths({ subject }), { 'subject.a[0]': 1 })
  for (const subject of [...subjects, new Map([['a', [1]]])]) assert.deepEqual(toPaths(subject), { 'a[0]': 1 })
  for (const empty of [null, 5, {}, []]) assert.deepEqual(toPaths(empty), {})
  assert.throws(() => toPaths(new Map([[{}, 1]])), /^TypeError: toPaths: expected/)
})

test('toPaths lists a shared object in each place, and names the path of a cycle', () => {
  assert.deepEqual(Object.keys(toPaths(diamonds(2))), ['next.next', 'next.again', 'again.next', 'again.again'])
  assert.throws(() => toPaths({ a: [ring(2)] }), /^TypeError: toPaths: .*cycle.*a\[0]\.next\.next\b/)
  assert.throws(() => toPaths(clique(30)), /^TypeError: toPaths: .*cycle/)
})

test('toPaths refuses too many leaves, or too much text, before it makes them', () => {
  for (const data of [diamonds(24), diamonds(1100), new Array(4000).fill(new Array(4000).fill(1)), new Array(4e9)]) {
    assert.throws(() => toPaths(data), /^RangeError: toPaths: .*10000000 leaves/)
  }
  assert.throws(() => toPaths({ ['k'.repeat(1e5)]: new Array(1e5).fill(0) }), /^RangeError: toPaths: .*characters/)
})

test('toPaths throws for more keys, or more very long ones, than an object can take', () => {
  assert.throws(() => toPaths(new Array(2900).fill(new Array(2900).fill(1))), /^RangeError: toPaths: .*8000000 keys/)
  const under = length => ({ ['k'.repeat(17_000)]: new Array(length).fill(0) })
  assert.throws(() => toPaths(under(6000)), /^RangeError: toPaths: .*200 of one length over 16383/)
  assert.equal(Object.keys(toPaths(under(100))).length, 100)
})

test('toPaths takes what lies at the depth as a leaf', () => {
  const data = { a: [{ b: 1 }], c: 2 }
  const expected = [data, { 'a[0]': { b: 1 }, c: 2 }, { 'a[0].b': 1, c: 2 }]
  assert.deepEqual(
    [0, false, 1, true, 2, -1, undefined].map(depth => toPaths(data, { depth })),
    [0, 0, 1, 1, 2, 2, 2].map(index => expected[index]),
  )
})

test('toPaths applies its limits only to what it enters', () => {
  const loop = ring()
  assert.equal(toPaths(loop, { depth: 50 })[Array(51).fill('next').join('.')], loop)
  assert.equal(Object.keys(toPaths(nested(5000), { depth: 50 })).length, 1)
  assert.equal(Object.keys(toPaths(nested(50, [loop, new Array(4e9)]), { skipArrays: true })).length, 1)
  assert.throws(() => toPaths(clique(30), { depth: 100 }), /^RangeError: toPaths: .*leaves/)
})

test('toPaths can keep nested arrays whole, or write an index after a dot', () => {
  const tags = [{ n: 1 }]
  assert.equal(toPaths({ a: { tags } }, { skipArrays: true })['a.tags'], tags)
  assert.deepEqual(toPaths([{ tags }, tags], { skipArrays: true }), { '[0].tags': tags, '[1]': tags })
  const dotted = toPaths([{ tags, 'x.y': [2] }], { dottedIndexes: true })
  assert.deepEqual(dotted, { '0.tags.0.n': 1, '0["x.y"].0': 2 })
  assert.deepEqual(fromPaths(dotted), { 0: { tags: { 0: { n: 1 } }, 'x.y': { 0: 2 } } })
})

test('toPaths ignores options that are no plain object, and throws for a wrong one', () => {
  assert.deepEqual([{ a: { b: 1 } }, { a: { b: 2 } }].map(toPaths), [{ 'a.b': 1 }, { 'a.b': 2 }])
  for (const ignored of ['key', null, [1], new Date()]) assert.deepEqual(toPaths({ a: [1] }, ignored), { 'a[0]': 1 })
  for (const wrong of [{ safe: true }, { depth: -2 }, { skipArrays: 1 }, { dottedIndexes: 'yes' }]) {
    assert.throws(() => toPaths({}, wrong), /^TypeError: toPaths: expected/)
  }
})

test('both work to 1,200 levels, and toPaths names that limit beyond', () => {
  assert.equal(descend(fromPaths(toPaths(nested(1200))), 1200), 1)
  assert.throws(() => toPaths(nested(20_000)), /^RangeError: toPaths: .*1200/)
})

test('fromPaths makes an array for an index, and at the top when every path starts with one', () => {
  assert.deepEqual(fromPaths({ 'a[1]': 1, 'b.1': 2 }), { a: [, 1], b: { 1: 2 } })
  assert.deepEqual(fromPaths({ '[1].a': 1, '[0]': 2 }), [2, { a: 1 }])
  assert.deepEqual(fromPaths({ '[0]': 1, a: 2 }), { 0: 1, a: 2 })
  assert.deepEqual([fromPaths({}), fromPaths(null), fromPaths(new Map([['a.b', 1]]))], [{}, {}, { a: { b: 1 } }])
})

test('fromPaths writes into a copy of a value that it was given', () => {
  const flat = { a: { inner: { n: 1 } }, 'a.inner.m': 2, list: [], 'list[0]': 3, map: new Map(), 'map.k': 4 }
  const before = clone(flat, -1)
  assert.deepEqual(fromPaths(flat), { a: { inner: { n: 1, m: 2 } }, list: [3], map: new Map([['k', 4]]) })
  assert.deepEqual(flat, before)
})

test('fromPaths takes every key as data, and reaches no prototype', () => {
  const result = fromPaths({ '__proto__.x': 1, 'constructor.prototype.x': 2, 'list[0]': 0, 'list.__proto__.x': 3 })
  assert.deepEqual(Object.keys(result), ['__proto__', 'constructor', 'list'])
  assert.deepEqual([result.x, {}.x, [].x, result.list.x], [undefined, undefined, undefined, undefined])
})

test('fromPaths names a key that it cannot use', () => {
  const cases = [
    { 'a[0': 1 },
    { 'a[0]': 1, 'a.length': -1 },
    { s: new Set(), 's.a': 1 },
    { p: Promise.resolve(), 'p.a': 1 },
  ]
  for (const flat of cases) {
    const key = Object.keys(flat).at(-1)
    const isNamed = error => /^TypeError: fromPaths: expected/.test(error) && error.message.includes(key)
    assert.throws(() => fromPaths(flat), isNamed)
  }
  for (const wrong of ['a.b', 1, [['a', 1]], new Map([[1, 1]]), new Date(0)]) {
    assert.throws(() => fromPaths(wrong), /^TypeError: fromPaths: expected/)
  }
})

test('fromPaths limits the places that it skips, in one path and in all of them', () => {
  assert.equal(fromPaths({ 'a[100000]': 1 }).a.length, 100_001)
  const wrongs = [
    { 'a[100001]': 1 },
    { '[900000000]': 1 },
    { 'a[0]': 1, 'a.900000000': 1 },
    { 'a[0]': 1, 'a.length': 4e9 },
    { [`a${'[60000]'.repeat(2)}`]: 1 },
    flatOf(1000, index => `a${index}[99999]`),
    flatOf(1000, index => `a[${index * 99_999}]`),
  ]
  for (const flat of wrongs) assert.throws(() => fromPaths(flat), /^RangeError: fromPaths: .*100000/)
})

test('fromPaths fills a long list in any order', () => {
  const { list } = fromPaths(flatOf(110_000, index => `list[${109_999 - index}]`))
  assert.deepEqual([list.length, list[0], list[109_999]], [110_000, 109_999, 0])
})

test('fromPaths merges a plain object with what earlier paths wrote there, and changes neither', () => {
  const cases = [
    [{ 'db.host': 'h', db: { port: 1 } }, { db: { host: 'h', port: 1 } }],
    [{ 'a.b.x': 1, 'a.b.y': 1, a: { b: { y: 2 }, c: {} }, 'a.c.z': 3 }, { a: { b: { x: 1, y: 2 }, c: { z: 3 } } }],
    [{ 'a.b': { x: 1 }, a: { b: { y: 2 } } }, { a: { b: { x: 1, y: 2 } } }],
    [
      { 'a[0].x': 1, 'a[0]': { y: 2 }, 'b.x': 1, b: {} },
      { a: [{ x: 1, y: 2 }], b: { x: 1 } },
    ],
    [{ m: new Map(), 'm.k.x': 1, 'm.k': { y: 2 } }, { m: new Map([['k', { x: 1, y: 2 }]]) }],
    [
      { 'a.x': 1, a: [2], 'b[0]': 1, b: { y: 2 }, 'c.x': 1, c: null },
      { a: [2], b: { y: 2 }, c: null },
    ],
  ]
  for (const [flat, expected] of cases) assert.deepEqual(fromPaths(freeze(flat, -1)), expected)
  const { a } = fromPaths({ 'a.x': 1, a: JSON.parse('{"__proto__":{"y":2}}') })
  assert.deepEqual([Object.keys(a), a.y, {}.y], [['x', '__proto__'], undefined, undefined])
  assert.equal(descend(fromPaths({ 'a.next': diamonds(60), a: diamonds(61, 2) }).a, 61), 2)
})

test('fromPaths builds what setAt builds, but for merging two plain objects', () => {
  const isPlain = value => !!value && Object.getPrototypeOf(value) === Object.prototype
  const join = (held, value) => {
    if (!isPlain(held) || !isPlain(value)) return clone(value, -1)
    for (const key of Object.keys(value)) held[key] = join(held[key], value[key])
    return held
  }
  const write = (built, [text, value]) => setAt(built, text, join(at(built, text), value))
  const path = fc.array(fc.constantFrom('.a', '.b', '.0', '[0]', '[2]', '.__proto__'), { maxLength: 3 })
  const value = fc.constantFrom(1, null, { a: { b: 1 } }, [[1]])
  forAll(fc.array(fc.tuple(path, value)), pairs => {
    const flat = freeze(Object.fromEntries(pairs.map(([steps, held]) => [`top${steps.join('')}`, held])), -1)
    const expected = Object.entries(flat).reduce(write, {})
    assert.deepEqual(fromPaths(flat), expected)
  })
})

const awkwardKey = fc.oneof(
  fc.constantFrom('a', 'a.a', 'a[0]', '["a.a"]', '', '0', '__proto__', 'constructor', 'length', '_map'),
  fc.string({ unit: fc.constantFrom(...'a0.[]"\'\\\n '), maxLength: 4 }),
)
const { holder } = fc.letrec(tie => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 'a', null, undefined, {}, [], new Date(0)), tie('holder')),
  holder: fc.oneof(
    fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(awkwardKey, tie('value')), { maxLength: 6 }).map(Object.fromEntries),
  ),
}))

test('at reads each path of toPaths, and fromPaths undoes it', () => {
  forAll(holder, data => {
    const flat = freeze(toPaths(freeze(data, -1)))
    for (const [path, leaf] of Object.entries(flat)) assert.equal(at(data, path), leaf)
    assert.deepEqual(fromPaths(flat), data)
  })
})

test.run()
