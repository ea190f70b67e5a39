import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare, ring } from '../support/shapes.js'

const { eq, trap } = api
const test = suite('eq')

function check(a, b, expected, depth = -1) {
  assert.equal(eq(a, b, depth), expected)
  assert.equal(eq(b, a, depth), expected)
}

class Point {
  x = 1
}

/** Each makes a value that equals its like and none of the others. */
const DISTINCT = [
  ...[null, undefined, 0, 1, '1', '', 'a', 1n, true, false, Number.NaN, Symbol.iterator, String].map(
    value => () => value,
  ),
  () => ({}),
  () => ({ x: 1 }),
  () => ({ x: '1' }),
  () => ({ x: undefined }),
  () => ({ y: undefined }),
  () => ({ x: 1, y: undefined }),
  () => ({ 0: 1 }),
  () => ({ 0: 1, length: 1 }),
  () => new Point(),
  () => [],
  () => ['a'],
  () => [1],
  () => [1, 2],
  () => [2, 1],
  () => [1, undefined],
  () => Object(1),
  () => Object(2),
  () => Object('a'),
  () => new Date(0),
  () => new Date(1),
  () => new Date(Number.NaN),
  () => /a/,
  () => /a/g,
  () => /b/,
  () => new Map(),
  () => new Map([[1, 1]]),
  () => new Map([['x', 1]]),
  () => new Map([['x', undefined]]),
  () => new Map([['y', undefined]]),
  () => new Map([[{ k: 1 }, 1]]),
  () => new Map([[{ k: 1 }, 2]]),
  () => new Map([[{ k: 2 }, 1]]),
  () => new Set(),
  () => new Set([1]),
  () => new Set([{ k: 1 }]),
  () => new Error('a'),
  () => new Error('b'),
  () => new TypeError('a'),
  () => new Error('a', { cause: { n: 1 } }),
  () => new Error('a', { cause: { n: 2 } }),
  () => Object.assign(new Error('a'), { code: 1 }),
  () => new AggregateError([1], 'a'),
  () => new AggregateError([2], 'a'),
  () => new URL('https://a.example/'),
  () => new URL('https://a.example/#b'),
  () => new Uint8Array([1]),
  () => new Uint8Array([2]),
  () => new Int8Array([1]),
  () => new Float64Array([Number.NaN]),
  () => Buffer.from([1]),
  () => new Uint8Array([1]).buffer,
  () => new Uint8Array([2]).buffer,
  () => new DataView(new Uint8Array([1, 2]).buffer, 0, 1),
  () => new DataView(new Uint8Array([1, 2]).buffer, 1, 1),
]

test('tells every class and content apart, as the subject and below it', () => {
  for (const make of DISTINCT) {
    for (const makeOther of DISTINCT) {
      const message = `${make} and ${makeOther}`
      assert.equal(eq(make(), makeOther(), -1), make === makeOther, message)
      assert.equal(eq({ held: [make()] }, { held: [makeOther()] }, -1), make === makeOther, message)
    }
  }
})

test('ignores the order of keys and members', () => {
  check({ a: 1, b: 2 }, { b: 2, a: 1 }, true)
  check(
    new Map([
      [1, 2],
      [{}, 4],
    ]),
    new Map([
      [{}, 4],
      [1, 2],
    ]),
    true,
  )
  check(new Set([[1], [2], 3]), new Set([3, [2], [1]]), true)
  const pairs = Array.from({ length: 300 }, (_, n) => [`k${n}`, n])
  check(Object.fromEntries(pairs), Object.fromEntries(pairs.toReversed()), true)
  check(Object.fromEntries(pairs), { ...Object.fromEntries(pairs), k299: 0 }, false)
})

test('pairs each member of a Set or key of a Map only once', () => {
  const shared = { n: 1 }
  check(new Set([{ n: 1 }, { n: 1 }, { n: 2 }]), new Set([{ n: 1 }, { n: 2 }, { n: 2 }]), false)
  check(new Set([shared, { n: 1 }]), new Set([shared, { n: 2 }]), false)
  check(
    new Map([
      [shared, 'a'],
      [{ n: 1 }, 'b'],
    ]),
    new Map([
      [shared, 'b'],
      [{ n: 1 }, 'a'],
    ]),
    true,
  )
})

test('compares large Sets of objects in opposite orders', () => {
  const members = () => Array.from({ length: 20_000 }, (_, id) => ({ id }))
  assert.equal(eq(new Set(members()), new Set(members().reverse()), -1), true)
})

test('takes 0 for -0, and a hole for undefined', () => {
  check({ a: 0 }, { a: -0 }, true, 0)
  check(0, -0, true)
  check([, 1], [undefined, 1], true)
})

test('compares the content of a built-in without a depth', () => {
  check(new Date(1), new Date(1), true, 0)
  check(new Uint8Array([1]).buffer, new Uint8Array([1]).buffer, true, 0)
  check([new Date(1)], [new Date(1)], false, 0)
  check(new Set([{}]), new Set([{}]), false, 0)
  check(new Set([{}]), new Set([{}]), true, 1)
})

test('compares by identity what clone carries', () => {
  for (const make of [() => Promise.resolve(), () => new WeakMap(), () => () => {}, () => Symbol('s')]) {
    const value = make()
    check([value], [value], true)
    check([value], [make()], false)
  }
})

test('passes over what is not enumerable', () => {
  check(Object.defineProperty({}, Symbol('a'), { value: 1 }), Object.defineProperty({}, 'hidden', { value: 1 }), true)
  check({ a: 1 }, Object.defineProperty({ b: 1 }, 'a', { value: 1 }), false)
  check({ toString: Object.prototype.toString }, { other: 1 }, false)
})

test('takes null-prototype objects as plain, and classes of one name as different', () => {
  check(bare({ a: bare() }), { a: {} }, true)
  check(bare({ x: 1 }), new Point(), false)
  check(
    new Point(),
    new (class Point {
      x = 1
    })(),
    false,
  )
})

test('takes the built-in classes of another realm as the same', () => {
  const make = () => [
    { a: [1] },
    new Date(5),
    /a/g,
    new Map([[1, {}]]),
    new Set([[]]),
    new TypeError('x'),
    new Int8Array(2),
  ]
  check(runInNewContext(`(${make})()`), make(), true)
  check(runInNewContext('new Date(5)'), new Date(6), false)
})

test('compares ordinary instances by their class and their data, observed or not', () => {
  class Point {
    constructor(x) {
      this.at = [x]
    }
  }
  class Pixel extends Point {}
  const mark = Symbol('mark')
  const observed = value => api.observe(value, () => {})
  for (const wrap of [value => value, observed]) {
    const isEqual = (a, b, depth = -1) => [api.eq(wrap(a), b, depth), api.eq(b, wrap(a), depth)]
    assert.deepEqual(isEqual(new Point(1), new Point(1)), [true, true])
    assert.deepEqual(isEqual(new Point(1), new Point(1), 0), [false, false])
    for (const other of [new Point(2), new Pixel(1), { at: [1] }, Object.assign(new Point(1), { [mark]: 1 })]) {
      assert.deepEqual(isEqual(new Point(1), other), [false, false])
    }
  }
})

test('compares typed arrays past a NaN, up to their last item', () => {
  const floats = last => Float64Array.of(1, Number.NaN, 2, last)
  assert.equal(api.eq(floats(0), floats(-0)), true)
  assert.equal(api.eq(floats(3), floats(4)), false)
})

test('sees through traps', () => {
  for (const make of [() => ({ a: 1 }), () => [1], () => new Map([[1, 2]]), () => new Date(5)]) {
    check([trap(make(), () => {})], [make()], true)
  }
})

test('compares cycles by what can be reached', () => {
  check(ring(2), ring(3), true)
  check(ring(2, 'a'), ring(2, 'b'), false)
  const odd = ring(300)
  odd.next.next.label = 2
  check(odd.next.next.next, ring(1), false)
})

test('a guess about a cycle that proves wrong is not reused', () => {
  const family = name => {
    const parent = { child: {}, deep: { er: { name } } }
    parent.child.parent = parent
    return parent
  }
  const [a, b, otherA, otherB] = ['a', 'b', 'a', 'b'].map(family)
  check([new Set([a, b]), a.child], [new Set([otherB, otherA]), otherB.child], false)
  check([new Set([a, b]), a.child], [new Set([otherB, otherA]), otherA.child], true)
})

test.run()
