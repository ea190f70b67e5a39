import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { forEach, forIn, keysIn, reduce } = api
const test = suite('forEach, forIn, keysIn and reduce')

const symbol = Symbol('s')

function heir() {
  const parent = { shadowed: 1, hidden: 1, inherited: 2 }
  return Object.defineProperty(Object.assign(Object.create(parent), { own: 3, shadowed: 4, [symbol]: 5 }), 'hidden', {
    value: 6,
  })
}

test('forEach counts the entries, and returns the subject', () => {
  const subject = new Map([
    ['a', 1],
    ['b', 2],
  ])
  const calls = []
  assert.equal(
    forEach(subject, (...args) => calls.push(args)),
    subject,
  )
  assert.deepEqual(calls, [
    [1, 'a', subject, 0],
    [2, 'b', subject, 1],
  ])
})

test('forEach and forIn stop at false and at nothing else', () => {
  for (const visit of [forEach, forIn]) {
    const seen = []
    visit([0, null, undefined, '', false, 'unseen'], value => seen.push(value) && value)
    assert.deepEqual(seen, [0, null, undefined, '', false])
  }
})

test('forEach reads each value at its turn, and passes over what was deleted', () => {
  const seen = []
  forEach({ a: 1, b: 2, c: 3 }, (value, _, subject) => {
    seen.push(value)
    delete subject.b
    subject.c = 9
  })
  forEach(['x', 'y'], (value, _, list) => seen.push(value) && list.pop())
  assert.deepEqual(seen, [1, 9, 'x'])
})

test('forIn visits what a for...in loop does', () => {
  const seen = []
  forIn(heir(), (value, key, _, index) => seen.push([key, value, index]))
  assert.deepEqual(seen, [
    ['own', 3, 0],
    ['shadowed', 4, 1],
    ['inherited', 2, 2],
  ])
})

test('keysIn lists own keys and symbols, then inherited ones, each once', () => {
  assert.deepEqual(keysIn(heir()), ['own', 'shadowed', symbol, 'inherited'])
  assert.deepEqual(
    keysIn(heir(), value => value % 2 === 1),
    ['own', symbol],
  )
  assert.deepEqual(
    keysIn(
      new (class {
        method() {}
      })(),
    ),
    [],
  )
})

test('reduce starts from the first value, or from any initial value that is given', () => {
  const join = (total, value, key) => `${total} ${key}${value}`
  assert.equal(reduce({ a: 1, b: 2 }, join), '1 b2')
  assert.equal(reduce({ a: 1, b: 2 }, join, undefined), 'undefined a1 b2')
  assert.equal(reduce({ a: 1 }, assert.fail), 1)
  assert.equal(reduce(null, assert.fail, 0), 0)
})

test('reduce passes the subject, and goes on after a false total', () => {
  const subject = [true, true]
  assert.deepEqual(
    reduce(subject, (...args) => args),
    [true, true, 1, subject],
  )
  assert.equal(
    reduce([1, 2, 3], total => !total, false),
    true,
  )
})

test('reduce refuses no entries without an initial value', () => {
  assert.throws(() => reduce({}, () => 1), /^TypeError: reduce/)
})

test.run()
