import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { awkwardValues, nest } from '../rule/support.js'
import { api } from '../support/api.js'

const { at, extract, keyed, match, matchSequence, patterns } = api
const test = suite('patterns on bad and awkward input')

test('refuses wrong arguments by name', () => {
  assert.throws(() => match({}), /TypeError: match: expected a pattern/)
  assert.throws(() => match({}, {}, 'later'), /TypeError: match: expected a function/)
  assert.throws(() => extract({}), /TypeError: extract: expected a pattern/)
  assert.throws(() => extract({}, {}, { function: true }), /TypeError: extract.*function/)
  assert.throws(() => matchSequence([], {}), /TypeError: matchSequence: expected a list/)
  assert.throws(() => keyed('a', 1), /TypeError: keyed/)
})

test('a wrong part says where it is, though the data never reaches it', () => {
  const wrong = { [key => key]: 1 }
  for (const subject of [null, {}, { a: [] }, { a: [1] }, { a: [{}] }]) {
    assert.throws(() => match(subject, { a: [1, { b: wrong }] }), /TypeError: match.*keyed.* at a.1.b.key => key/)
    assert.throws(() => extract(subject, { a: [1, wrong] }), /TypeError: extract.*keyed.* at a.1/)
    assert.throws(() => extract(subject, { ...keyed(/z/, wrong) }), /TypeError: extract.* at \/z\//)
    assert.throws(() => matchSequence(subject, [1, wrong]), /TypeError: matchSequence.* at 1/)
  }
})

test('refuses a pattern that contains itself', () => {
  const pattern = { kids: [] }
  pattern.kids.push(pattern)
  assert.throws(() => match(null, pattern), /^TypeError: match: expected no cycle at kids.0$/)
  assert.throws(() => extract(pattern, pattern), /^TypeError: extract: expected no cycle at kids.0$/)
})

test('wrong data never throws', () => {
  for (const value of awkwardValues()) {
    for (const part of [/z/, { z: 1 }, ['z'], { ...keyed(/z/, 1) }, new Date(0), patterns.isoDate()]) {
      assert.equal(match({ value }, { value: part }).match, false)
      assert.deepEqual(extract({ value }, { value: part }), {})
    }
  }
})

test('keys and groups named after members of Object.prototype are data', () => {
  for (const name of ['__proto__', 'constructor', 'hasOwnProperty', '_match']) {
    const subject = { [name]: 'x' }
    assert.deepEqual(match(subject, { [name]: new RegExp(`(?<${name}>x)`) }), {
      match: true,
      total: 1,
      matches: subject,
      groups: subject,
    })
    assert.deepEqual(extract({ a: 'x' }, { ...keyed(() => name, 'x') }), subject)
    assert.equal(match({}, { [name]: patterns.any() }).match, false)
  }
})

test('passes over what other code has added to Object.prototype', () => {
  Object.prototype.added = 1
  try {
    assert.deepEqual([match({}, {}).match, match({}, { added: 1 }).match], [true, false])
  } finally {
    delete Object.prototype.added
  }
})

test('takes patterns and data from another realm, or without a prototype', () => {
  const [subject, pattern] = runInNewContext('[{ a: ["x"] }, { __proto__: null, a: [/(?<x>x)/] }]')
  assert.deepEqual(match(subject, pattern), { match: true, total: 1, matches: { a: ['x'] }, groups: { x: 'x' } })
})

test('a global or sticky RegExp keeps no state, even when frozen', () => {
  for (const regExp of [/a/g, /a/y]) {
    regExp.lastIndex = 1
    Object.freeze(regExp)
    assert.deepEqual(extract({ a1: 'a', a2: 'a' }, { ...keyed(regExp, regExp) }), { a1: 'a', a2: 'a' })
  }
})

test('works at 1,000 levels, and names its limit past that', () => {
  const shapes = [[a => ({ a })], [item => [item]], [a => ({ a }), part => keyed(/a/, part)]]
  for (const [wrapData, wrapPattern = wrapData] of shapes) {
    const subject = nest(1000, wrapData, 1)
    assert.equal(match(subject, nest(1000, wrapPattern, 1)).match, true)
    assert.equal(
      at(
        extract(
          subject,
          nest(1000, wrapPattern, n => -n),
        ),
        Array(1000).fill(Object.keys(subject)[0]),
      ),
      -1,
    )
    assert.throws(() => match(subject, nest(20000, wrapPattern, 1)), /RangeError: match.*1200/)
  }
})

test('shared references and cyclic data do not multiply the work', () => {
  const tree = leaf => nest(50, a => ({ a, b: a }), leaf)
  const { match: fits, total, groups } = match(tree('x'), tree(/(?<x>x)/))
  assert.deepEqual([fits, total, groups], [true, 2 ** 50, { x: 'x' }])
  assert.equal(match(tree('y'), tree('x')).match, false)
  assert.equal(
    at(
      extract(
        tree(1),
        tree(n => -n),
      ),
      Array(50).fill('b'),
    ),
    -1,
  )

  const ring = []
  ring.push(ring, ring)
  const lists = nest(80, part => [part], 1)
  assert.equal(match(ring, lists).match, false)
  assert.deepEqual(extract(ring, lists), [])
  assert.deepEqual(matchSequence(ring, [lists]), [])
})

test('a miss is still noticed after more misses than a number can count', () => {
  const shared = nest(70, a => ({ a, b: a }), 1)
  assert.equal(match({ a: null, list: [{}] }, { a: shared, list: [{ b: 1 }] }).matches.list.length, 0)
})

test.run()
