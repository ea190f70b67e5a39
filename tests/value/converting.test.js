import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'
import { bare } from '../support/shapes.js'

const { cast, classOf, clear, invert, trap, typeOf } = api
const test = suite('typeOf, classOf, cast, clear and invert')

test('typeOf is typeof but for null and NaN', () => {
  const samples = [null, Number.NaN, undefined, Infinity, 'NaN', 1n, Symbol(), true, () => {}, [], new Date(Number.NaN)]
  assert.equal(
    samples.map(value => typeOf(value)).join(' '),
    'null nan undefined number string bigint symbol boolean function object object',
  )
})

test('classOf names the built-in class, in any realm and under a trap', () => {
  const samples = [
    undefined,
    1,
    'a',
    () => {},
    bare(),
    new (class Mine {})(),
    new (class extends Map {})(),
    new TypeError(),
    Buffer.alloc(1),
    Promise.resolve(),
    runInNewContext('/a/'),
    trap(new Date(), () => {}),
  ]
  assert.equal(
    samples.map(value => classOf(value)).join(' '),
    'Undefined Number String Function Object Object Map Error Uint8Array Promise RegExp Date',
  )
})

test('classOf is not fooled by a tag or a constructor in the data', () => {
  const claims = { [Symbol.toStringTag]: 'Date', constructor: Date }
  assert.deepEqual([classOf(claims), classOf(Object.assign([], claims))], ['Object', 'Array'])
})

test('cast converts to each kind', () => {
  const cases = [
    ['array', 'ab', ['ab']],
    ['array', null, [null]],
    ['boolean', 0, false],
    ['boolean', [], true],
    ['integer', '2.5', 3],
    ['integer', -2.6, -3],
    ['integer', -0.2, 0],
    ['integer', 2 ** 40 + 0.4, 2 ** 40],
    ['integer', 'x', Number.NaN],
    ['number', ' 1e3 ', 1000],
    ['number', 2n, 2],
    ['number', bare(), Number.NaN],
    ['object', null, {}],
    ['object', 1, Object(1)],
    ['string', null, 'null'],
    ['string', Symbol('s'), 'Symbol(s)'],
    ['string', bare(), '[object Object]'],
    ['empty', [1], []],
    ['reverse', 'ab', 'ba'],
  ]
  for (const [kind, value, expected] of cases) assert.deepEqual(cast(value, kind), expected)
})

test('cast keeps the very value in an array, an object, a function or a promise', async () => {
  const list = []
  const kept = [
    cast(list, 'array'),
    cast(list, 'object'),
    cast(list, 'function')(),
    await cast(list, 'promise'),
    await cast(list, 'resolve'),
  ]
  for (const value of kept) assert.equal(value, list)
  await assert.rejects(cast(list, 'reject'), reason => reason === list)
  assert.equal(cast('return 1', 'function')(), 'return 1')
})

test('cast refuses an unknown kind by name', () => {
  for (const kind of ['float', 'toString', '_map'])
    assert.throws(() => cast(1, kind), new RegExp(`^TypeError: cast: .*not ${kind}`))
})

test('clear empties a collection in place', () => {
  for (const [subject, empty] of [
    [[1, , 2], []],
    [{ length: 1 }, {}],
    [new Map([[{}, 1]]), new Map()],
    [new Set([[1]]), new Set()],
  ]) {
    assert.equal(clear(subject), subject)
    assert.deepEqual(subject, empty)
  }
  assert.deepEqual(
    ['a', Number.NaN, true, null, () => {}].map(value => clear(value)),
    ['', 0, undefined, undefined, undefined],
  )
})

test('clear refuses what cannot be emptied', () => {
  for (const subject of [Object.freeze([1]), Object.seal({ a: 1 }), new Uint8Array(1)])
    assert.throws(() => clear(subject), /^TypeError: clear/)
})

test('invert swaps keys and values, and the last key wins', () => {
  assert.deepEqual(Object.entries(invert({ a: 'x', b: 'x', c: '__proto__' })), [
    ['x', 'b'],
    ['__proto__', 'c'],
  ])
  assert.deepEqual(invert(new Map([[1, true]])), new Map([[true, 1]]))
  assert.deepEqual(invert(new Uint8Array([1, 2])), [2, 1])
})

test('invert negates without making -0, and leaves other values', () => {
  assert.deepEqual(
    [0, -2, false].map(value => invert(value)),
    [0, 2, true],
  )
  for (const value of [null, undefined, Symbol.iterator, String, new Date(5), /a/]) assert.equal(invert(value), value)
})

test('invert reverses what a reader sees as characters, in text of any length', () => {
  const character = fc.constantFrom(
    'a',
    'e\u0301',
    '😀',
    '👍🏽',
    '🇯🇵',
    '🇬🇧',
    '👨‍👩‍👧',
    '\r\n',
    `o${'\u0308'.repeat(210)}`,
  )
  forAll(
    fc.array(character, { maxLength: 60, size: 'max' }),
    list => invert(list.join('')) === list.toReversed().join(''),
  )
})

test.run()
