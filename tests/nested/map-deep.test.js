import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainRecord } from '../support/generated.js'
import { bare, clique, descend, diamonds, nested, objectsIn, ring, sharedBy } from '../support/shapes.js'

const { at, freeze, map, mapDeep, observe, trap } = api
const test = suite('mapDeep')

const double = n => n * 2
const place = (_, __, path) => path.join('/')

test('maps the leaves of plain objects, arrays and Maps, each with its key and a path of its own', () => {
  const calls = []
  const result = mapDeep({ a: [1, new Map([[true, 2]])], empty: {} }, (...args) => calls.push(args) * 10)
  assert.deepEqual(result, { a: [10, new Map([[true, 20]])], empty: {} })
  assert.deepEqual(calls, [
    [1, 0, ['a', 0]],
    [2, true, ['a', 1, true]],
  ])
})

test('takes all else as a leaf, and does not enter what the function gives', () => {
  class Point {
    x = 1
  }
  const element = { $$typeof: Symbol.for('react.element'), props: {} }
  const leaves = [null, undefined, 'ab', new Date(), new Set([1]), Uint8Array.of(1), new Point(), double, element]
  const boxes = mapDeep({ leaves }, leaf => ({ leaf })).leaves
  assert.ok(leaves.every((leaf, index) => boxes[index].leaf === leaf))
})

test('takes what lies at the depth as a leaf', () => {
  const data = { a: { b: { c: 1 } } }
  const expected = [{ a: 'a' }, { a: { b: 'a/b' } }, { a: { b: { c: 'a/b/c' } } }]
  const depths = [0, false, 1, true, 2, -1, Infinity, undefined]
  assert.deepEqual(
    depths.map(depth => mapDeep(data, place, depth)),
    [0, 0, 1, 1, 2, 2, 2, 2].map(index => expected[index]),
  )
})

test('maps the entries of any subject, as map does', () => {
  const instance = new (class {
    n = 1
  })()
  for (const subject of [null, 5, '12', new Set([1]), Uint8Array.of(1), instance, bare({ n: 1 }), [1, , 2]]) {
    assert.deepEqual(mapDeep(subject, double), map(subject, double))
  }
})

test('keeps symbol keys as they are, and takes every other key as data', () => {
  const mark = Symbol('mark')
  const marked = n => [{ [mark]: 1, n }, Object.assign([n], { [mark]: 1 })]
  assert.deepEqual(mapDeep(marked(1), double), marked(2))
  const awkward = n => JSON.parse(`{"__proto__":{"length":${n}},"constructor":${n}}`)
  assert.deepEqual(mapDeep(awkward(1), double), awkward(2))
})

test('copies what is under a symbol key, to the depth, without mapping it', () => {
  const or = Symbol('or')
  const shared = { n: 1, at: new Date(0) }
  const filter = { [or]: [shared, new Map([['k', { [or]: [] }]])], shared }
  const result = mapDeep(filter, value => (value === 1 ? 2 : value))
  assert.deepEqual(result, { [or]: filter[or], shared: { ...shared, n: 2 } })
  const [first, map] = result[or]
  assert.deepEqual([first === shared, first.at === shared.at], [false, true])
  assert.notEqual(map.get('k')[or], filter[or][1].get('k')[or])
  const cut = mapDeep(filter, value => value, 1)[or]
  assert.deepEqual([cut === filter[or], cut[0] === shared], [false, true])
})

test('keeps cycles and shared objects under a symbol key', () => {
  const link = Symbol('link')
  const parent = { child: { n: 1, [link]: {} }, [link]: { loop: ring(), many: diamonds(60) } }
  parent.child[link].parent = parent
  const result = mapDeep(parent, double)
  assert.equal(result.child[link].parent, result)
  assert.equal(result[link].loop.next, result[link].loop)
  assert.equal(descend(result[link].many, 60), 1)
})

test('gives plain data for other realms, no prototype, traps and observers', () => {
  const make = () => ({ inner: { list: [1], map: new Map([['k', 2]]) } })
  const subjects = [runInNewContext(`(${make})()`), { inner: bare(make().inner) }, observe(make(), assert.fail)]
  for (const subject of [...subjects, { inner: trap(make().inner, assert.fail) }]) {
    assert.deepEqual(mapDeep(subject, double), { inner: { list: [2], map: new Map([['k', 4]]) } })
  }
})

test('maps an object in each place that holds it', () => {
  const shared = { n: 1 }
  assert.deepEqual(mapDeep({ a: shared, b: shared }, place), { a: { n: 'a/n' }, b: { n: 'b/n' } })
})

test('keeps a cycle, and unrolls it to a depth', () => {
  const result = mapDeep(ring(2, 4), double)
  assert.deepEqual([result.label, result.next.next === result], [8, true])
  assert.deepEqual(mapDeep(ring(), place, 1), { label: 'label', next: { label: 'next/label', next: 'next/next' } })
})

test('shares again where the places are too many', () => {
  for (const depth of [-1, 100])
    assert.equal(
      descend(mapDeep(diamonds(60), double, depth), 60, o => o.again),
      2,
    )
  assert.equal(mapDeep(clique(30), double).to29.to7.to28.id, 56)
  const wide = mapDeep(new Array(5000).fill(new Array(5000).fill(1)), double)
  assert.deepEqual([wide[4999][4999], new Set(wide).size < 100], [2, true])
})

test('works to 1,200 levels, and names that limit beyond', () => {
  assert.equal(descend(mapDeep(nested(1200), double), 1200), 2)
  assert.throws(() => mapDeep(nested(20_000), double), /^RangeError: mapDeep: .*1200/)
})

test('refuses a wrong function or depth', () => {
  assert.throws(() => mapDeep({}, 'a'), /^TypeError: mapDeep: expected a function/)
  assert.throws(() => mapDeep({}, double, -2), /^TypeError: mapDeep: expected a depth/)
})

test('gives an equal copy for the identity, with paths that at reads', () => {
  forAll(plainRecord, data => {
    const copy = mapDeep(freeze(data, -1), (_, __, path) => at(data, path))
    assert.deepEqual([copy, sharedBy(copy, data), objectsIn(copy).size], [data, [], objectsIn(data).size])
  })
})

test.run()
