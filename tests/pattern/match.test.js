import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { keyed, match, matchSequence, patterns, where } = api
const test = suite('match')
const fits = (subject, pattern) => match(subject, pattern).match

test('counts and covers the leaves that fit, also when others do not', () => {
  assert.deepEqual(match({ a: 1, b: { c: 'x', d: 2 }, e: 3 }, { a: 2, b: { c: /(?<c>x)/, d: n => n }, gone: 1 }), {
    match: false,
    total: 2,
    matches: { b: { c: 'x', d: 2 } },
    groups: { c: 'x' },
  })
})

test('a literal fits an equal value of its own type', () => {
  class Point {
    x = 1
  }
  for (const make of [
    () => NaN,
    () => null,
    () => undefined,
    () => 1n,
    () => new Date(5),
    () => new Map([[1, {}]]),
    () => new Point(),
  ]) {
    assert.equal(fits({ a: make() }, { a: make() }), true)
    assert.equal(fits({ a: {} }, { a: make() }), false)
    assert.equal(fits({}, { a: make() }), false)
  }
  assert.equal(fits({ a: '1' }, { a: 1 }), false)
})

test('a RegExp tests only strings, numbers and booleans', () => {
  assert.deepEqual(
    ['', 0, false, null, undefined, [], {}, Symbol('s')].map(a => fits({ a }, { a: /(?:)/ })),
    [true, true, true, false, false, false, false, false],
  )
})

test('a group keeps the type of a number or boolean that it captures whole', () => {
  assert.deepEqual(
    match({ n: 201, on: true, s: '7' }, { n: /(?<n>(?<digit>\d)\d+)/, on: /(?<on>.+)/, s: /(?<s>.)/ }).groups,
    { n: 201, digit: '2', on: true, s: '7' },
  )
})

test('a later capture wins, unless its group took no part', () => {
  assert.deepEqual(match({ a: 'a', b: 'b', c: '' }, { a: /(?<x>a)/, b: /(?<x>b)/, c: /(?<x>c)?(?<y>c)?/ }).groups, {
    x: 'b',
    y: undefined,
  })
})

test('groups are right for any number of RegExps', () => {
  for (let index = 0; index < 1100; index++) {
    assert.deepEqual(match('a', new RegExp(`(?<g${index}>a)`)).groups, { [`g${index}`]: 'a' })
  }
})

test('a function gets the value, its key and its holder, and is not called for an absent key', () => {
  const calls = []
  const note = (...args) => calls.push(args)
  const subject = { a: [5], b: new Set([6]), c: 7 }
  match(subject, { a: [note], b: [note], c: note, gone: note })
  assert.deepEqual(calls, [
    [5, 0, [5]],
    [6, 6, subject.b],
    [7, 'c', subject],
  ])
  assert.equal(fits(subject, { c: where({ key: /c/, gt: 6 }) }), true)
})

test('each element of a list pattern takes the first item that fits, at any index', () => {
  assert.deepEqual(match([1, 2, 3, 4], [4, n => n > 1, 2]).matches, [4, 2, 2])
  assert.deepEqual(match([1], [9, 1]), { match: false, total: 1, matches: [1], groups: {} })
  assert.deepEqual(
    [[], new Uint8Array(1), 'a', { length: 0 }].map(list => fits(list, [])),
    [true, true, false, false],
  )
  assert.equal(fits([], [patterns.any()]), false)
})

test('an item that fits only in part leaves no count and no capture', () => {
  assert.deepEqual(
    match(
      [
        { id: 'a', on: false },
        { id: 1, on: true },
      ],
      [{ id: /(?<id>a)|1/, on: true }],
    ),
    {
      match: true,
      total: 2,
      matches: [{ id: 1, on: true }],
      groups: { id: undefined },
    },
  )
})

test('a wrong shape is a mismatch', () => {
  for (const a of [null, undefined, 5, 'text']) {
    for (const part of [{}, { length: 4 }, { description: undefined }, []]) {
      assert.deepEqual(match({ a }, { a: part }), { match: false, total: 0, matches: {}, groups: {} })
      assert.deepEqual(match(a, part), { match: false, total: 0, matches: {}, groups: {} })
    }
  }
})

test('reads Maps by key, and inherited properties', () => {
  assert.deepEqual(
    match(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      { a: 1 },
    ).matches,
    new Map([['a', 1]]),
  )
  assert.deepEqual(match(new URL('https://a.example/x'), { pathname: '/x' }).matches, { pathname: '/x' })
})

test('calls onMatch with the result of a match only', () => {
  const heard = []
  const result = match({ a: 1 }, { a: 1 }, found => heard.push(found))
  match({ a: 1 }, { a: 2 }, found => heard.push(found))
  assert.equal(heard.length, 1)
  assert.equal(heard[0], result)
})

test('sees a change to a pattern that it has used before', () => {
  const pattern = { a: { b: 1 } }
  assert.equal(fits({ a: { b: 1 } }, pattern), true)
  pattern.a.b = 2
  assert.equal(fits({ a: { b: 1 } }, pattern), false)
})

test('keyed needs a key that passes, and a fit under each', () => {
  const pattern = { ...keyed(/^n/, where('number')) }
  assert.deepEqual(
    [{ n1: 1, n2: 2, s: '' }, { n1: 1, n2: '' }, { s: '' }, null].map(subject => fits(subject, pattern)),
    [true, false, false, false],
  )
})

test('a hidden key must still fit, and a key may capture', () => {
  assert.deepEqual(match({ id_7: 1 }, { ...keyed(() => 'anonymous', 1), [/_(?<id>\d)/]: 2 }), {
    match: false,
    total: 1,
    matches: {},
    groups: { id: '7' },
  })
})

test('matchSequence gives each run with its own counts and captures', () => {
  assert.deepEqual(matchSequence(['h1', 'p', 'h2', 'ul', 'h3', 'p', 'h4'], [/h(?<size>\d)/, 'p']), [
    { match: true, total: 2, matches: ['h1', 'p'], groups: { size: '1' }, index: 0 },
    { match: true, total: 2, matches: ['h3', 'p'], groups: { size: '3' }, index: 4 },
  ])
})

test('matchSequence finds overlapping runs, and none in what is no list', () => {
  assert.deepEqual(
    matchSequence(new Uint8Array(3), [0, 0]).map(run => run.index),
    [0, 1],
  )
  for (const list of [null, { 0: 0 }, [], 0]) assert.deepEqual(matchSequence(list, [0]), [])
  assert.deepEqual(matchSequence([0], []), [])
})

test('a pattern may be a single leaf', () => {
  assert.deepEqual(match(0, 0), { match: true, total: 1, matches: 0, groups: {} })
  assert.deepEqual(match('joe', 'ann'), { match: false, total: 0, matches: {}, groups: {} })
})

test("React's objects are leaves in a pattern, and are read by key in the data", () => {
  const icon = { $$typeof: Symbol.for('react.element'), type: 'a', props: { onClick: () => assert.fail('called') } }
  assert.equal(match({ icon }, { icon }).matches.icon, icon)
  assert.deepEqual(match({ icon }, { icon: { type: 'a' } }).matches, { icon: { type: 'a' } })
})

test.run()
