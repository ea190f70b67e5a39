import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { nest } from '../rule/support.js'
import { api } from '../support/api.js'

const { at, freeze, reshape } = api
const test = suite('reshape')
const row = freeze({ id: '7', zero: 0, none: null, geo: { lat: 1, lng: 2 }, tags: ['a', 'b'], 'x.y': 3 }, -1)

test('keeps paths and lists of steps, with falsy values and without absent ones', () => {
  assert.deepEqual(reshape(row, 'zero', ['none', ['gone', 'geo.lat']], 'none.x', 'tags[0]', 'x.y', 'toString'), {
    zero: 0,
    none: null,
    geo: { lat: 1 },
    tags: ['a'],
    'x.y': 3,
  })
  assert.deepEqual(reshape({ a: undefined }, 'a'), { a: undefined })
  assert.deepEqual(reshape(null, 'a', { b: 'c' }), {})
})

test('moves values to new paths, given as text or as keys', () => {
  assert.deepEqual(reshape(row, { 'geo.lat': 'at[0]', 'geo.lng': 'at[1]', id: ['a.b', 'c'], gone: 'x.y' }), {
    at: [1, 2],
    'a.b': { c: '7' },
  })
})

test('a nested map adds to what earlier steps put there, and is left out when it keeps nothing', () => {
  assert.deepEqual(reshape(row, 'geo.lng', { geo: { lat: 'y' }, none: { a: 'b' }, gone: { a: 'b' } }), {
    geo: { lng: 2, y: 1 },
  })
})

test('a function gets the value, the key, its subject and the result so far', () => {
  const calls = []
  const note = (value, key, subject, result) => void calls.push([value, key, subject, { ...result }])
  assert.deepEqual(reshape(row, 'id', { 'geo.lat': note, gone: note, geo: { lat: 'y', lng: note } }), {
    id: '7',
    geo: { y: 1 },
  })
  assert.deepEqual(calls, [
    [1, 'geo.lat', row, { id: '7' }],
    [2, 'lng', row.geo, { y: 1 }],
  ])
})

test('a plain object from a function is merged in, and any other result is stored under the key', () => {
  assert.deepEqual(
    reshape(row, 'geo', { id: id => ({ geo: { id } }), zero: n => new Date(n), tags: () => [], none: () => null }),
    { geo: { lat: 1, lng: 2, id: '7' }, zero: new Date(0), tags: [], none: null },
  )
})

test('a later step wins', () => {
  assert.deepEqual(reshape(row, 'id', { zero: 'id' }), { id: 0 })
  assert.deepEqual(reshape(row, 'id', { zero: 'id.n' }), { id: { n: 0 } })
})

test('a write into something that was kept goes to a copy', () => {
  const subject = { geo: { at: { lat: 1 } }, list: [1], index: new Map(), n: 5 }
  const before = structuredClone(subject)
  const result = reshape(
    subject,
    'geo',
    'list',
    'index',
    { n: 'geo.at.n' },
    { n: 'list[1]' },
    { n: 'index.n' },
    { geo: { 'at.lat': 'y' } },
  )
  assert.deepEqual(result, { geo: { at: { lat: 1, n: 5 }, y: 1 }, list: [1, 5], index: new Map([['n', 5]]) })
  assert.deepEqual(subject, before)
})

test('reads Maps and lists', () => {
  assert.deepEqual(reshape(new Map([['a', [{ b: 1 }]]]), { 'a[0].b': 'b' }), { b: 1 })
  assert.deepEqual(reshape(['x', 'y'], { 1: 'second' }, 0), { second: 'y', 0: 'x' })
})

test('never reaches a prototype', () => {
  const source = JSON.parse('{"__proto__":{"x":1}}')
  for (const result of [
    reshape(source, '__proto__'),
    reshape({ a: 1 }, { a: '__proto__.x' }),
    reshape({ a: 1 }, { a: () => source }),
  ]) {
    assert.deepEqual(result, source)
  }
  assert.deepEqual(reshape({ a: 1 }, { a: 'constructor.prototype.x' }), { constructor: { prototype: { x: 1 } } })
  assert.equal({}.x, undefined)
})

test('a wrong step says where it is, though the data never reaches it', () => {
  for (const part of [null, true, undefined, [], 'a[', /a/]) {
    assert.throws(() => reshape({}, 'id', [{ gone: { a: part } }]), /TypeError: reshape: expected a path at 1.0.gone.a/)
  }
  assert.throws(() => reshape({}, () => 1), /TypeError: reshape: expected a path at 0/)
  const steps = ['a']
  steps.push(steps)
  assert.throws(() => reshape({}, steps), /TypeError: reshape: expected no cycle at 0.1/)
})

test('refuses an index far past the end of a list', () => {
  assert.throws(() => reshape({ a: 1 }, { a: 'list[900000001]' }), /RangeError: reshape/)
})

test('works at 1,000 levels, and names its limit past that', () => {
  const deep = (levels, leaf) => nest(levels, a => ({ a }), leaf)
  assert.equal(at(reshape(deep(1000, 1), deep(1000, 'b')), [...Array(999).fill('a'), 'b']), 1)
  assert.throws(() => reshape({}, deep(20000, 'b')), /RangeError: reshape.*1200/)
})

test('shared maps and cyclic data do not multiply the work', () => {
  const ring = { n: 1 }
  ring.a = ring.b = ring
  const result = reshape(
    ring,
    nest(80, map => ({ a: map, b: map }), { n: 'm' }),
  )
  assert.deepEqual(at(result, Array(80).fill('b')), { m: 1 })
})

test.run()
