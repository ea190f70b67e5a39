import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare } from '../support/shapes.js'

const { is, trap } = api
const test = suite('is')

class Shape {}
class Box extends Shape {}

const SAMPLES = {
  null: null,
  undefined: undefined,
  true: true,
  false: false,
  zero: 0,
  minusZero: -0,
  three: 3,
  minusFour: -4,
  minusOne: -1,
  half: 0.5,
  nan: Number.NaN,
  infinity: Infinity,
  minusInfinity: -Infinity,
  blank: '',
  space: ' ',
  digits: '1e3',
  word: '1px',
  symbol: Symbol('s'),
  function: () => {},
  emptyObject: {},
  object: { a: 1 },
  bare: bare(),
  sized: { length: 0 },
  emptyArray: [],
  array: [1],
  bytes: new Uint8Array(1),
  emptyMap: new Map(),
  map: new Map([[1, 1]]),
  emptySet: new Set(),
  date: new Date(0),
  regExp: /a/,
  error: new TypeError('x'),
  box: new Box(),
}
const OBJECTS = 'emptyObject object bare sized emptyArray array bytes emptyMap map emptySet date regExp error box'
const FINITE = 'zero minusZero three minusFour minusOne half'
const FALSY = 'null undefined false zero minusZero nan blank'

/** The samples that pass each kind. All others fail it. */
const PASSING = {
  undefined: 'undefined',
  boolean: 'true false',
  string: 'blank space digits word',
  symbol: 'symbol',
  function: 'function',
  object: OBJECTS,
  objectLike: OBJECTS,
  number: `${FINITE} infinity minusInfinity`,
  null: 'null',
  nil: 'null undefined',
  nan: 'nan',
  array: 'emptyArray array',
  arrayLike: 'blank space digits word sized emptyArray array bytes',
  map: 'emptyMap map',
  set: 'emptySet',
  date: 'date',
  regExp: 'regExp',
  error: 'error',
  plainObject: 'emptyObject object bare sized',
  empty: 'null undefined zero minusZero blank emptyObject bare emptyArray emptyMap emptySet',
  numeric: `${FINITE} digits`,
  integer: 'zero minusZero three minusFour minusOne',
  float: 'half',
  real: 'half',
  even: 'zero minusZero minusFour',
  odd: 'three minusOne',
  positive: 'three half infinity',
  negative: 'minusFour minusOne minusInfinity',
  zero: 'zero minusZero',
  infinity: 'infinity minusInfinity',
  falsy: FALSY,
  false: FALSY,
  '!truthy': FALSY,
  '!true': FALSY,
  Date: 'date',
  Null: 'null',
  Shape: 'box',
  Error: 'error',
  Uint8Array: 'bytes',
}

for (const [kind, names] of Object.entries(PASSING)) {
  test(`knows the kind ${kind} and its negation`, () => {
    for (const [name, value] of Object.entries(SAMPLES)) {
      const expected = names.split(' ').includes(name)
      assert.deepEqual([is(value, kind), is(value, `!${kind}`)], [expected, !expected], name)
    }
  })
}

test('a BigInt is numeric, but no number', () => {
  assert.deepEqual([is(1n, 'bigint'), is(1n, 'numeric'), is(1n, 'number')], [true, true, false])
})

test('a primitive is of its own class, and only objects are an Object', () => {
  for (const [value, Class] of [
    ['a', String],
    [1, Number],
    [false, Boolean],
    [1n, BigInt],
    [Symbol(), Symbol],
    [() => {}, Function],
  ]) {
    assert.deepEqual([is(value, Class), is(value, Class, true), is(value, Object)], [true, true, false])
  }
  assert.deepEqual(
    [null, undefined, [], bare(), new Box()].map(value => is(value, Object)),
    [false, false, true, true, true],
  )
})

test('with exact, a subclass does not count', () => {
  assert.deepEqual([is(new Box(), Shape), is(new Box(), Shape, true), is(new Box(), Box, true)], [true, false, true])
  assert.deepEqual(
    [is(new Box(), 'Shape', true), is(new Box(), 'Box', true), is(new Shape(), Box)],
    [false, true, false],
  )
  assert.deepEqual(
    [{}, bare(), [], new Box()].map(value => is(value, Object, true)),
    [true, true, false, false],
  )
})

test('knows the built-ins of another realm, and those under a trap', () => {
  const cases = [
    ['({})', Object, 'plainObject'],
    ['[]', Array, 'array'],
    ['new Map()', Map, 'map'],
    ['new Set()', Set, 'set'],
    ['new Date()', Date, 'date'],
    ['/a/', RegExp, 'regExp'],
    ['new Error()', Error, 'error'],
  ]
  for (const [source, Class, kind] of cases) {
    for (const value of [runInNewContext(source), trap(runInNewContext(source), () => {})]) {
      assert.deepEqual(
        [is(value, Class), is(value, Class, true), is(value, kind), is(value, Class.name)],
        [true, true, true, true],
        source,
      )
    }
  }
})

test('data cannot pass for a class', () => {
  assert.equal(is({ constructor: Date }, Date, true), false)
  assert.equal(is({ constructor: { name: 'Date' } }, 'Date'), false)
  assert.equal(is({ [Symbol.toStringTag]: 'Map' }, 'map'), false)
  assert.equal(is(new { Date: class {} }.Date(), Date), false)
})

test('refuses an unknown kind by name', () => {
  for (const kind of ['intger', '!intger', 'constructor', 'toString', '__proto__', '_map']) {
    assert.throws(() => is(1, kind), new RegExp(`^TypeError: is: .*${kind.replace('!', '')}`))
  }
})

test.run()
