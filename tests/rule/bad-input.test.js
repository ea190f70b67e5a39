import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { awkwardValues, judge, nest } from './support.js'

const { explain, validate, where } = api
const test = suite('rules on bad and awkward input')

test('a wrong rule says where it is, though the data never reaches it', () => {
  const wrong = [
    [{ gtee: 0 }, '.gtee'],
    ['intger', ', not "intger"'],
    [5, ', not 5'],
    [null, ', not null'],
    [new Date(), ''],
    [{ type: ['string', 'intger'] }, '.type.1'],
    [{ gte: null }, '.gte'],
    [{ lt: [] }, '.lt'],
    [{ re: '(' }, '.re'],
    [{ re: 5 }, '.re'],
    [{ startsWith: 1 }, '.startsWith'],
    [{ own: 'yes' }, '.own'],
    [{ has: null }, '.has'],
    [{ has: 'a[' }, '.has'],
    [{ match: ['a'] }, '.match'],
    [{ match: { 'a[': 'string' } }, '.match.a['],
    [{ not: undefined }, '.not'],
    [{ constructor: 1 }, '.constructor'],
    [JSON.parse('{"__proto__":1}'), '.__proto__'],
  ]
  for (const [part, ending] of wrong) {
    const rule = { any: ['nil', { each: part }] }
    const calls = { where: () => where(rule), validate: () => validate(null, rule), explain: () => explain(null, rule) }
    for (const [name, call] of Object.entries(calls)) {
      assert.throws(
        call,
        error =>
          error instanceof TypeError &&
          error.message.startsWith(`${name}: expected`) &&
          error.message.includes(`at any.1.each${ending}`),
      )
    }
  }
})

test('refuses a missing rule and wrong options', () => {
  assert.throws(() => where(), /^TypeError: where: expected a rule, not undefined$/)
  assert.throws(() => validate(1, 'odd', true), /TypeError: validate: expected an object of options/)
  assert.throws(() => where('odd', { matchall: false }), /TypeError: where.*matchall/)
})

test('wrong data fails and never throws', () => {
  const rules = [
    /z/,
    { re: 'z' },
    { eq: 'z' },
    { gt: 5 },
    { startsWith: 'z' },
    { contains: 'z' },
    { includesAny: ['z', { z: 1 }] },
    { has: 'z.z' },
    { has: { z: 1 } },
    { match: { z: 'string' } },
    { each: 'regExp', type: 'regExp' },
    { key: /z/ },
  ]
  for (const rule of rules) judge(rule, [], awkwardValues())
})

test('sees nothing from Object.prototype, and own keys of any name', () => {
  for (const name of ['constructor', 'toString', '__proto__', '_map']) {
    judge({ has: name }, [{ [name]: undefined }], [{}, runInNewContext('({})')])
    judge({ match: { [name]: 'odd' } }, [{ [name]: 1 }], [{}])
  }
})

test('takes rules and data from another realm, or without a prototype', () => {
  judge(
    runInNewContext('({ match: { a: [/^x/g, "string"] } })'),
    [runInNewContext('({ a: "x" })'), Object.assign(Object.create(null), { a: 'x' })],
    [{ a: 'y' }],
  )
})

test('a global or sticky RegExp keeps no state', () => {
  for (const regExp of [/a/g, /a/y]) {
    regExp.lastIndex = 1
    judge(regExp, ['a', 'a', 'a'], ['b'])
    assert.equal(regExp.lastIndex, 1)
  }
  judge(/a/y, [], ['ba'])
})

test('refuses a rule that contains itself', () => {
  const rule = { match: {} }
  rule.match.next = rule
  assert.throws(() => where(rule), /^TypeError: where: expected no cycle at match.next$/)
})

test('a rule can recur through a function', () => {
  const isTree = where({ match: { kids: { type: 'array', each: kid => isTree(kid) } } })
  assert.deepEqual(
    [{ kids: [{ kids: [] }] }, { kids: [{}] }].map(tree => isTree(tree)),
    [true, false],
  )
})

test('works at 1,000 levels, and names its limit past that', () => {
  const shapes = [
    [inner => ({ type: 'object', match: { a: inner, b: 'nil' } }), a => ({ a })],
    [inner => ({ type: 'array', each: inner }), item => [item]],
    [inner => ['!nil', inner], value => value],
  ]
  for (const [wrapRule, wrapData] of shapes) {
    const rule = nest(1000, wrapRule, 'odd')
    assert.equal(validate(nest(1000, wrapData, 1), rule), true)
    assert.deepEqual(
      explain(nest(1000, wrapData, 2), rule).map(failure => failure.value),
      [2],
    )
    assert.throws(() => where(nest(20000, wrapRule, 'odd')), /RangeError: where.*1200/)
  }
})

test('shared references in a rule or in data do not multiply the work', () => {
  judge(
    nest(80, rule => [rule, rule], 'odd'),
    [1],
    [2],
  )
  judge(
    nest(80, rule => ({ any: [rule, rule] }), 'odd'),
    [1],
    [2],
  )
  const pairs = leaf => nest(80, item => [item, item], leaf)
  const ring = []
  ring.push(ring, ring)
  judge(
    nest(80, each => ({ each }), 'odd'),
    [pairs(1)],
    [pairs(2), ring],
  )
})

test('a predicate sees changes to data that it has checked before', () => {
  const numbers = Array(5000).fill(1)
  const allOdd = where({ each: 'odd' })
  assert.equal(allOdd(numbers), true)
  numbers.push(2)
  assert.equal(allOdd(numbers), false)
})

test.run()
