// The calls that replace those of adam's filters and of objectro's validate.
import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { judge } from './support.js'

const { findValue, keysIn, len, values, where } = api
const test = suite('rules in place of other libraries')
const tag = Symbol('tag')
const record = Object.assign(Object.create({ base: 4 }), { one: 1, two: 2, text: 'abc', none: null, [tag]: 0 })
const fields = rule => keysIn(record, where(rule))

test('adam: a function, a RegExp, a kind and a list are filters as they are', () => {
  assert.deepEqual(
    fields((value, key, subject) => subject === record && key === 'two' && value),
    ['two'],
  )
  assert.deepEqual(fields(/^[a1]/), ['one', 'text'])
  assert.deepEqual(fields('null'), ['none'])
  assert.deepEqual(fields(['even', 'positive']), ['two', 'base'])
})

test('adam: and, or, field and value are all, any, key and eqs', () => {
  assert.deepEqual(fields({ all: ['odd', 'positive'] }), ['one'])
  assert.deepEqual(fields({ any: ['string', 'null'] }), ['text', 'none'])
  assert.deepEqual(fields({ key: /^t/ }), ['two', 'text'])
  assert.deepEqual(fields({ eqs: 2 }), ['two'])
})

test("adam: 'own' and '!own' are the own rule", () => {
  assert.deepEqual(fields(['positive', { own: true }]), ['one', 'two'])
  assert.deepEqual(fields({ own: false }), ['base'])
})

test('adam: checkField is a call of the predicate', () => {
  const check = where({ type: 'even', own: true })
  assert.deepEqual(
    ['two', 'base'].map(key => check(record[key], key, record)),
    [true, false],
  )
})

test('adam: getPropertySymbols, getValues, getSize and select take a predicate', () => {
  assert.deepEqual(fields({ key: 'symbol' }), [tag])
  assert.deepEqual(values(record, where('number')), [1, 2])
  assert.equal(len(record, where('!number')), 2)
  assert.equal(findValue(record, where('string')), 'abc')
})

test('objectro: validate needs one rule and ignores case', () => {
  const options = { matchAll: false, caseSensitive: false }
  judge({ type: 'number', startsWith: 'he' }, [1, 'Hello'], ['Bye'], options)
  judge(
    { all: { has: 'name', match: { name: { contains: 'ada' }, age: { gte: 18 } } } },
    [{ name: 'Ada', age: 36 }],
    [{ name: 'Ada', age: 9 }],
    options,
  )
})

test.run()
