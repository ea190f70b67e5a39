import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { at } = api
const test = suite('at')

test('reads every spelling of a path', () => {
  const subject = { a: { b: [{ 'x.y': 1, c: 1, 'q"]': 1, '': 1, 'é 😀': 1 }] } }
  const paths = [
    'a.b.0.c',
    'a.b[0].c',
    'a[b][0][c]',
    '["a"].b[0]["x.y"]',
    "a.b[0]['x.y']",
    'a.b[0]["q\\"]"]',
    'a.b[0][""]',
    'a.b.0.é 😀',
    ['a', 'b', 0, 'x.y'],
  ]
  for (const path of paths) assert.equal(at(subject, path), 1, String(path))
})

test('takes a number or a symbol as a key, and an empty list as the subject', () => {
  const symbol = Symbol('id')
  const subject = { 1.5: 'n', [symbol]: 's' }
  assert.deepEqual([at(subject, 1.5), at(subject, symbol), at([7], 0), at([[7]], '[0][0]')], ['n', 's', 7, 7])
  assert.equal(at(subject, []), subject)
  assert.equal(at(subject, ''), undefined)
})

test('gives the fallback for undefined and broken paths only', () => {
  for (const value of [null, 0, '', false, Number.NaN]) assert.equal(at({ a: { value } }, 'a.value', 'none'), value)
  for (const subject of [null, undefined, 5, {}, { a: null }, { a: { b: undefined } }]) {
    assert.equal(at(subject, 'a.b', 'none'), 'none')
  }
})

test('a key with the whole text as its name wins, whatever it holds', () => {
  assert.equal(at({ 'a.b': 1, a: { b: 2 } }, 'a.b'), 1)
  assert.equal(at({ 'a.b': undefined, a: { b: 2 } }, 'a.b'), undefined)
  assert.equal(at({ a: { b: 2 } }, 'a.b'), 2)
  assert.equal(at({ 'a[': 1 }, 'a['), 1)
  assert.equal(at(new Map([['a.b', 1]]), 'a.b'), 1)
})

test('the keys in a list are not parsed', () => {
  assert.equal(at({ a: { b: 2 } }, ['a.b']), undefined)
})

test('steps through Maps by key', () => {
  const key = {}
  const index = new Map([
    ['a', { n: 1 }],
    [2, 'two'],
    [key, 'object'],
  ])
  assert.deepEqual(
    [at({ index }, 'index.a.n'), at({ index }, 'index[2]'), at({ index }, ['index', key])],
    [1, 'two', 'object'],
  )
  assert.equal(at(index, key), 'object')
  assert.equal(at(index, 'get'), undefined)
})

test('reads the properties of strings, lists and instances', () => {
  assert.deepEqual([at({ a: 'xy' }, 'a.length'), at({ a: 'xy' }, 'a[1]'), at([[1]], '0.length')], [2, 'y', 1])
  assert.equal(at({ url: new URL('https://a.example/p') }, 'url.pathname'), '/p')
})

test('keeps digits that are no index as they are written', () => {
  assert.equal(at({ a: { '007': 1 } }, 'a[007]'), 1)
  assert.equal(at({ a: { '12345678901234567890': 1 } }, 'a[12345678901234567890]'), 1)
})

test('a malformed path is a TypeError that shows where', () => {
  for (const path of ['ab[', 'ab[0', 'ab["c]', "ab['c", 'ab["c"', 'ab[]', 'ab]']) {
    assert.throws(
      () => at({}, path),
      error => /^TypeError: at: .*index 2/.test(error) && error.message.includes(JSON.stringify(path)),
    )
  }
})

test('follows a very long path', () => {
  const loop = { end: 1 }
  loop.a = loop
  assert.equal(at(loop, `${'a.'.repeat(100_000)}end`), 1)
})

test.run()
