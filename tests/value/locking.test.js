import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { freeze, hide } = api
const test = suite('freeze and hide')

test('freeze returns the subject, and gives primitives back', () => {
  for (const value of [{}, [], () => {}, null, 'a', Number.NaN]) {
    assert.equal(freeze(value, -1), value)
    assert.ok(Object.isFrozen(value))
  }
})

test('freeze goes through lists, Maps, Sets and what is frozen already', () => {
  const leaf = {}
  freeze(Object.freeze([new Map([['k', new Set([{ leaf }])]])]), -1)
  assert.ok(Object.isFrozen(leaf))
})

test('freeze passes over typed arrays, and leaves nested classes and prototypes alone', () => {
  class Shape {}
  const subject = freeze({ bytes: new Uint8Array(1), Shape, prototype: Shape.prototype, shape: new Shape() }, -1)
  assert.deepEqual(Object.values(subject).map(Object.isFrozen), [false, false, false, true])
})

test('hide defines a writable property that is no entry', () => {
  const subject = { token: 1 }
  assert.equal(hide(subject, 'token', 2), subject)
  assert.deepEqual(Object.getOwnPropertyDescriptor(subject, 'token'), {
    value: 2,
    writable: true,
    enumerable: false,
    configurable: true,
  })
})

test('hide keeps the value that is there, unless one is given', () => {
  assert.equal(hide({ token: 1 }, 'token').token, 1)
  assert.equal(hide({ token: 1 }, 'token', undefined).token, undefined)
  assert.equal(hide({}, 'toString').toString, undefined)
})

test('hide refuses a frozen subject', () => {
  assert.throws(() => hide(Object.freeze({}), 'token', 1), /^TypeError: hide: .*token/)
})

test.run()
