import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { at, explain, validate, where } = api
const test = suite('explain')
const brief = (...args) => explain(...args).map(({ path, rule }) => [path.join('/'), rule])

test('lists every failure in order, with the keys that lead to it', () => {
  const rule = { match: { 'order.lines': { each: { match: { qty: { type: 'integer', gt: 0 } } } } } }
  assert.deepEqual(explain({ order: { lines: [{ qty: 1 }, { qty: -0.5 }] } }, rule), [
    { path: ['order', 'lines', 1, 'qty'], rule: 'type', expected: 'integer', value: -0.5 },
    { path: ['order', 'lines', 1, 'qty'], rule: 'gt', expected: 0, value: -0.5 },
  ])
})

test('a key with a dot, or a list as the key of a Map, stays one step', () => {
  assert.deepEqual(explain({ 'a.b': 1 }, { match: { 'a.b': 'string' } })[0].path, ['a.b'])
  assert.deepEqual(explain(new Map([[[1, 2], 0]]), { each: 'string' })[0].path, [[1, 2]])
})

test('names bare and custom rules', () => {
  assert.deepEqual(
    brief(1, ['string', /a/, () => false, { isPrime: () => false }]).map(([, rule]) => rule),
    ['type', 're', 'custom', 'isPrime'],
  )
})

test('any, not and key fail as a whole', () => {
  assert.deepEqual(explain(1, { any: ['null', 'string'] }), [
    { path: [], rule: 'any', expected: ['null', 'string'], value: 1 },
  ])
  assert.deepEqual(brief({ a: 1 }, { each: { not: 'odd', key: /b/ } }), [
    ['a', 'not'],
    ['a', 'key'],
  ])
  assert.deepEqual(brief(1, 'odd', { negateMatch: true }), [['', 'not']])
})

test('has names each missing path, and each path with another value', () => {
  assert.deepEqual(
    explain({ b: 1 }, { has: ['a', 'b', 'c'] }).map(failure => failure.expected),
    ['a', 'c'],
  )
  assert.deepEqual(explain({ a: 1 }, { has: { a: 2 } }), [{ path: ['a'], rule: 'has', expected: 2, value: 1 }])
})

test('without matchAll, lists every rule that could have passed', () => {
  assert.deepEqual(brief(3, { type: 'string', gte: 18 }, { matchAll: false }), [
    ['', 'type'],
    ['', 'gte'],
  ])
})

test('a custom rule that throws after an earlier failure is one more failure', () => {
  assert.deepEqual(brief(null, ['string', text => text.trim()]), [
    ['', 'type'],
    ['', 'custom'],
  ])
})

test('a custom rule that throws by itself is not hidden', () => {
  const broken = () => assert.fail('a fault in the rule')
  for (const check of [validate, explain]) assert.throws(() => check(1, { not: broken }), /a fault in the rule/)
})

const key = fc.constantFrom('a', 'b', 'length', '__proto__')
const scalar = fc.constantFrom(null, undefined, true, 0, 1, -2, 2.5, NaN, '', 'a', 'Ab', '3')
const { data, rule } = fc.letrec(tie => ({
  data: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('data'), { maxLength: 3 }), fc.dictionary(key, tie('data'))),
  rule: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      'string',
      'number',
      '!nil',
      'array',
      'empty',
      /a/g,
      Boolean,
      { gte: 1 },
      { eq: 3 },
      { contains: 'a' },
      { own: true },
    ),
    fc.array(tie('rule'), { maxLength: 3 }),
    fc
      .array(
        fc.oneof(
          fc.tuple(fc.constantFrom('all', 'any', 'not', 'each', 'key'), tie('rule')),
          fc.tuple(fc.constant('match'), fc.dictionary(key, tie('rule'), { maxKeys: 2 })),
          fc.tuple(fc.constant('has'), fc.oneof(key, fc.array(key), fc.dictionary(key, scalar))),
        ),
        { maxLength: 3 },
      )
      .map(Object.fromEntries),
  ),
}))
const flags = ['matchAll', 'negateMatch', 'skipMissingProps', 'caseSensitive']
const options = fc.record(
  { ...Object.fromEntries(flags.map(flag => [flag, fc.boolean()])), data },
  { requiredKeys: [] },
)

test('is empty exactly when validate and where are true', () => {
  const verdicts = new Set()
  fc.assert(
    fc.property(data, rule, options, (value, rule, options) => {
      const verdict = validate(value, rule, options)
      verdicts.add(verdict)
      assert.equal(explain(value, rule, options).length === 0, verdict)
      assert.equal(where(rule, options)(value), verdict)
    }),
    { seed: 4, numRuns: 3000 },
  )
  assert.equal(verdicts.size, 2)
})

test('each failure holds the value at its path', () => {
  fc.assert(
    fc.property(data, rule, (value, rule) => {
      for (const failure of explain(value, rule)) assert.equal(failure.value, at(value, failure.path))
    }),
    { seed: 5, numRuns: 1500 },
  )
})

test.run()
