import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare } from '../support/shapes.js'

const { assignKnown, mergeWith } = api
const test = suite('mergeWith and assignKnown')

test('mergeWith calls its function for the subject and then each source', () => {
  const [subject, source] = [{ a: 1 }, { a: 2 }]
  const calls = []
  const result = mergeWith(subject, (...args) => calls.push(args) * 10, null, source)
  assert.deepEqual(calls, [
    [1, undefined, 'a', result, subject],
    [2, 10, 'a', result, source],
  ])
  assert.equal(calls[0][3], result)
  assert.deepEqual([result, subject], [{ a: 20 }, { a: 1 }])
})

test('mergeWith stores nothing for undefined, and stores other falsy results', () => {
  assert.deepEqual(
    mergeWith({ a: 1, b: undefined }, value => value, { a: undefined, c: null }),
    { a: 1, c: null },
  )
})

test('mergeWith finds no previous value on Object.prototype', () => {
  assert.deepEqual(
    mergeWith({ toString: 1, _map: 1 }, (n, sum = 0) => sum + n),
    { toString: 1, _map: 1 },
  )
})

test('mergeWith gives a Map for a Map', () => {
  assert.deepEqual(
    mergeWith(new Map([['a', 1]]), (n, sum = 0) => sum + n, { a: 2 }),
    new Map([['a', 3]]),
  )
})

test('assignKnown copies only known keys, and converts by what is there', () => {
  const subject = { n: 0, text: '', flag: false, none: null, nested: { a: 1 }, kept: 1, toString: 'mine' }
  assert.equal(
    assignKnown(subject, { n: '1.5', text: 0, flag: 'yes', none: '1', nested: { b: 2 }, other: 1, valueOf: 1 }),
    subject,
  )
  assert.deepEqual(subject, { n: 1.5, text: '0', flag: true, none: '1', nested: { b: 2 }, kept: 1, toString: 'mine' })
})

test('assignKnown converts what String and Number would refuse', () => {
  assert.deepEqual(assignKnown({ n: 0, text: '' }, { n: bare(), text: { toString: 1 } }), {
    n: Number.NaN,
    text: '[object Object]',
  })
})

test('assignKnown takes Maps and null, and knows inherited keys', () => {
  assert.deepEqual(
    assignKnown(
      new Map([['n', 0]]),
      new Map([
        ['n', '1'],
        ['m', 1],
      ]),
    ),
    new Map([['n', 1]]),
  )
  assert.deepEqual(assignKnown({ n: 0 }, null), { n: 0 })
  assert.deepEqual(Object.entries(assignKnown(Object.create({ n: 0 }), { n: '1' })), [['n', 1]])
})

test.run()
