import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainData, richData } from '../support/generated.js'
import { bare, clique, diamonds, nested, ring, sharedBy } from '../support/shapes.js'

const { clone, eq, observe, patchTo, trap, withPatch } = api
const test = suite('patchTo')

test('adds, removes and replaces keys, with pointers that are escaped', () => {
  assert.deepEqual(patchTo({ gone: 1, 'a/b': { '~': 1 }, same: [1] }, { same: [1], 'a/b': { '~': 2 }, '': null }), [
    { op: 'remove', path: '/gone' },
    { op: 'replace', path: '/a~1b/~0', value: 2 },
    { op: 'add', path: '/', value: null },
  ])
})

test('replaces whole whatever is not two plain objects or two arrays', () => {
  class Point {
    constructor(x) {
      this.x = x
    }
  }
  class Rows extends Array {}
  const element = title => ({ $$typeof: Symbol.for('react.element'), props: { title } })
  const makers = [n => n, n => new Date(n), n => new Map([['k', n]]), n => new Point(n), n => Uint8Array.of(n), element]
  for (const make of makers) {
    assert.deepEqual(patchTo({ a: make(1) }, { a: make(1) }), [])
    assert.deepEqual(patchTo({ a: make(1) }, { a: make(2) }), [{ op: 'replace', path: '/a', value: make(2) }])
  }
  for (const [a, b] of [
    [[], {}],
    [null, {}],
    [{ x: 1 }, new Point(1)],
    [[1], Rows.of(1)],
  ]) {
    assert.deepEqual(patchTo(a, b), [{ op: 'replace', path: '', value: b }])
  }
})

test('is empty for what eq takes as equal', () => {
  assert.deepEqual(patchTo({ a: Number.NaN, b: 0, c: [, 1] }, bare({ c: [undefined, 1], b: -0, a: Number.NaN })), [])
})

test('tells an undefined value from an absent key', () => {
  assert.deepEqual(patchTo({ a: undefined }, { b: undefined }), [
    { op: 'remove', path: '/a' },
    { op: 'add', path: '/b', value: undefined },
  ])
})

test('replaces an object whose symbol keys differ, since no pointer can name them', () => {
  const above = Symbol('above')
  const query = (age, n) => ({ where: { [above]: [age], n } })
  assert.deepEqual(patchTo(query(1, 1), query(1, 2)), [{ op: 'replace', path: '/where/n', value: 2 }])
  for (const other of [query(2, 1), { where: { n: 1 } }]) {
    assert.deepEqual(patchTo(query(1, 1), other), [{ op: 'replace', path: '/where', value: other.where }])
    assert.deepEqual(withPatch(other, patchTo(other, query(1, 1))), query(1, 1))
  }
})

test('enters objects without a prototype, of another realm, trapped or observed', () => {
  const subjects = [
    bare({ list: [1] }),
    runInNewContext('({ list: [1] })'),
    trap({ list: [1] }, assert.fail),
    observe({ list: [1] }, assert.fail),
  ]
  for (const subject of subjects) {
    assert.deepEqual(patchTo(subject, { list: [1, 2] }), [{ op: 'add', path: '/list/1', value: 2 }])
    assert.deepEqual(patchTo({ list: [] }, subject), [{ op: 'add', path: '/list/0', value: 1 }])
  }
})

test('names the path of a cycle', () => {
  assert.throws(() => patchTo({ a: ring(1, 1) }, { a: ring(1, 2) }), /^TypeError: patchTo: .*cycle.*"\/a\/next"/)
  assert.throws(() => patchTo({}, { a: [ring(2)] }), /^TypeError: patchTo: .*cycle.*"\/a\/0\/next\/next"/)
  assert.throws(() => patchTo({ a: ring() }, {}), /^TypeError: patchTo: .*cycle.*"\/a\/next"/)
  assert.throws(() => patchTo([1, ring(), 2], [3, clique(30), 4, 5]), /^TypeError: patchTo: .*cycle/)
})

test('names the exact path of a long cycle, and of one that starts far down', () => {
  for (const make of [() => ring(100), () => nested(97, ring(3))]) {
    for (const [before, options] of [[make()], [null], [null, { json: true }]]) {
      assert.throws(() => patchTo(before, make(), options), /^TypeError: patchTo: .*cycle.* at "(\/next){100}"$/)
    }
  }
})

test('passes over a branch that both sides share, and a cycle inside a value that it does not enter', () => {
  const loop = ring()
  assert.deepEqual(patchTo({ loop, n: 1 }, { loop, n: 2 }), [{ op: 'replace', path: '/n', value: 2 }])
  assert.equal(patchTo({}, { index: new Map([['k', loop]]) }).length, 1)
})

test('stays short on objects that are held in many places', () => {
  const inLists = leaf => nested(60, leaf, next => [next, next])
  for (const make of [leaf => diamonds(60, leaf), inLists, leaf => new Array(300).fill(new Array(300).fill(leaf))]) {
    assert.deepEqual(patchTo(make(1), make(1)), [])
    for (const before of [make(1), null]) {
      const patch = patchTo(before, make(2))
      assert.ok(patch.length < 1000)
      assert.ok(eq(withPatch(before, patch), make(2), -1))
    }
  }
})

test('repeats a small change for each place of a large shared object', () => {
  const twice = n => {
    const shared = { n, rest: Object.fromEntries(Array.from({ length: 500 }, (_, key) => [key, key])) }
    return { a: shared, b: shared }
  }
  assert.deepEqual(patchTo(twice(1), twice(2)), [
    { op: 'replace', path: '/a/n', value: 2 },
    { op: 'replace', path: '/b/n', value: 2 },
  ])
})

test('works to 1,200 levels, and names that limit beyond', () => {
  for (const wrap of [next => ({ next }), next => [next], next => [0, next, next.length]]) {
    const [a, b] = [nested(1200, 'a', wrap), nested(1200, 'bb', wrap)]
    assert.ok(eq(withPatch(a, patchTo(a, b)), b, -1))
    assert.equal(patchTo(null, b).length, 1)
    for (const before of [nested(20_000, 'a', wrap), null]) {
      assert.throws(() => patchTo(before, nested(20_000, 'bb', wrap)), /^RangeError: patchTo: .*1200/)
    }
  }
})

test('works just inside that limit where every level is an array that has grown', () => {
  const [a, b] = [nested(1195, 1, next => [next]), nested(1195, 2, next => [next, 0])]
  assert.ok(api.eq(withPatch(a, patchTo(a, b)), b, -1))
})

test('turns any value into any other, and neither changes nor shares them', () => {
  forAll(richData, richData, (a, b) => {
    const copies = clone([a, b], -1)
    const patch = patchTo(a, b)
    assert.deepEqual(withPatch(a, patch), b)
    assert.deepEqual([sharedBy(patch, [a, b]), [a, b], patchTo(a, copies[0])], [[], copies, []])
  })
})

test('gives a patch that survives JSON', () => {
  const json = fc.oneof(plainData, fc.jsonValue()).map(value => {
    return JSON.parse(JSON.stringify([value], (_, held) => (typeof held === 'bigint' ? 2 : held)))[0]
  })
  forAll(fc.array(json), fc.array(json), (a, b) => {
    assert.deepEqual(withPatch(a, JSON.parse(JSON.stringify(patchTo(a, b)))), b)
  })
})

test.run()
