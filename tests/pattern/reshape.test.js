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

test('under a key, a list that holds a map or a list is steps, and a list of keys is a path', () => {
  assert.deepEqual(reshape(row, { geo: ['lat', { lng: 'x' }] }), { geo: { lat: 1, x: 2 } })
  assert.deepEqual(reshape(row, { geo: [['lat', 'lng']] }), { geo: { lat: 1, lng: 2 } })
  assert.deepEqual(reshape(row, { id: ['lat', 'lng'] }), { lat: { lng: '7' } })
  assert.deepEqual(reshape(row, 'geo.lng', { geo: [{ lat: (n, _, geo) => n + geo.lng }], gone: [['a']], none: [[]] }), {
    geo: { lng: 2, lat: 3 },
  })
  assert.deepEqual(reshape({ row }, { row: ['id', { geo: [['lat']] }] }), { row: { id: '7', geo: { lat: 1 } } })
  assert.throws(() => reshape({}, { gone: [{}, null] }), /TypeError: reshape: expected a path at 0.gone.1/)
})

test('symbol keys are kept, merged and counted', () => {
  const [above, below] = [Symbol('above'), Symbol('below')]
  const subject = freeze({ where: { [above]: { a: 1 } }, n: 1 }, -1)
  const adding = made => ({ n: () => made })
  assert.deepEqual(
    reshape(subject, 'where', adding({ where: { [below]: 2 }, [below]: 3 }), adding({ where: { [above]: { b: 2 } } })),
    { where: { [above]: { a: 1, b: 2 }, [below]: 2 }, [below]: 3 },
  )
  assert.deepEqual(reshape(subject, { where: [[above]] }), { where: subject.where })
})

test("React's objects are stored whole, and never merged", () => {
  const element = props => ({ $$typeof: Symbol.for('react.element'), props })
  const [first, second] = [element({ a: 1 }), element({ b: 2 })]
  assert.equal(reshape({ icon: 1 }, { icon: () => first }).icon, first)
  assert.equal(reshape({ icon: first }, 'icon', { icon: () => ({ icon: second }) }).icon, second)
})

test('a part of the result that a function gives back does not change with later steps', () => {
  const giveBack = wrap => ({ zero: (_n, _key, _row, result) => wrap(result.out) })
  const steps = wrap => [{ id: 'out.in.a' }, giveBack(wrap), { id: 'out.in.b' }]
  const [before, out] = [{ in: { a: '7' } }, { in: { a: '7', b: '7' } }]
  assert.deepEqual(
    reshape(
      row,
      steps(part => ({ copy: part })),
    ),
    { out, copy: before },
  )
  assert.deepEqual(
    reshape(
      row,
      steps(part => [{ deep: part.in }]),
    ),
    { out, zero: [{ deep: before.in }] },
  )
})

test('each object on the way is copied once, however many steps write into it', () => {
  const shapes = [
    key => ({ n: `out.in.${key}` }),
    key => ({ n: () => ({ out: { in: { [key]: 1 } } }) }),
    key => ({ out: { in: { n: key } } }),
  ]
  for (const stepFor of shapes) {
    const seen = new Set()
    const note = { n: (_n, _key, _subject, result) => void seen.add(result.out.in) }
    const steps = Array.from({ length: 50 }, (_, index) => [stepFor(`k${index}`), note])
    const result = reshape(freeze({ n: 1, out: { in: { n: 1 } } }, -1), 'out', steps)
    assert.equal(Object.keys(result.out.in).length, 51)
    assert.ok(seen.size <= 2, `${seen.size} copies`)
  }
})

test('shared lists of steps do not multiply the work, and the last step still wins', () => {
  const twice = (between, innermost) => nest(80, steps => [steps, between, steps], innermost)
  assert.deepEqual(reshape(row, twice({ zero: 'x' }, { id: 'x' }), 'none'), { x: '7', none: null })
  const ring = { n: 1 }
  ring.a = ring
  for (const wrap of [a => ({ a: [a, a] }), a => [{ a }, { a }], a => [{ a }, { a: { n: 'k' } }, { a }]]) {
    assert.equal(at(reshape(ring, nest(80, wrap, { n: 'm' })), [...Array(80).fill('a'), 'm']), 1)
  }
})

test('names the key that a frozen part of the result cannot take', () => {
  const freezeOut = (_value, _key, _subject, result) => void Object.freeze(result.out)
  assert.throws(() => api.reshape({ a: 1, b: 2, c: 3 }, { a: 'out.a', b: freezeOut, c: 'out.c' }), {
    name: 'TypeError',
    message: 'reshape: expected c to be writable',
  })
})

test.run()
