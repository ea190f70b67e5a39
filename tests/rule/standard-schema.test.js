import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { judge } from './support.js'

const { explain, keys, patterns, validate, where } = api
const test = suite('Standard Schema')

const schemaOf = (check, holder = {}) =>
  Object.assign(holder, { '~standard': { version: 1, vendor: 'other', validate: check } })
const checkEven = value => (value % 2 === 0 ? { value } : { issues: [{ message: 'odd' }] })
const even = schemaOf(checkEven)
const issuesOf = (rule, value, options) => where(rule, options)['~standard'].validate(value).issues

test('a predicate is a schema that gives back the very value', () => {
  const predicate = where('object')
  const { version, vendor, validate: check } = predicate['~standard']
  const value = {}
  assert.deepEqual([version, vendor, keys(predicate)], [1, 'dotscore', []])
  assert.deepEqual(check(value), { value })
  assert.equal(check(value).value, value)
})

test('each issue says what was wanted, and never the value', () => {
  const isPrime = () => false
  const messages = [
    ['integer', 'Must be of type integer'],
    [{ type: [Date, 'null'] }, 'Must be of type Date or null'],
    ['!string', 'Must not be of type string'],
    [{ not: 'string' }, 'Must not be of type string'],
    [{ any: ['null', 'number'] }, 'Must be of type null or number'],
    [{ any: [even, { gt: 1 }] }, 'Must have one of the allowed forms'],
    [{ not: { eqs: 'secret' } }, 'Must not have this form'],
    [{ has: 'id' }, 'Must have "id"'],
    [{ eqs: '$&' }, 'Must be "$&"'],
    [{ gte: 18 }, 'Must be at least 18'],
    [/^\d+$/, 'Must match /^\\d+$/'],
    [{ includesAny: ['a', 'b'] }, 'Must be or include one of ["a","b"]'],
    [{ key: /a/ }, 'Must have another key'],
    [isPrime, 'Must pass isPrime'],
    [{ toString: isPrime }, 'Must pass toString'],
    [[() => false], 'Must pass its test'],
    [patterns.email(), 'Must pass email'],
    [even, 'odd'],
  ]
  for (const [rule, message] of messages) assert.deepEqual(issuesOf(rule, 'secret'), [{ message, path: [] }])
})

test('the issues follow the options, and their paths hold property keys alone', () => {
  assert.equal(issuesOf({ match: { a: 'odd' } }, {}, { skipMissingProps: true }), undefined)
  assert.deepEqual(issuesOf('odd', 1, { negateMatch: true }), [{ message: 'Must not be of type odd', path: [] }])
  assert.deepEqual(issuesOf({ each: { each: 'odd' } }, new Map([[true, [2]]]))[0].path, ['true', 0])
})

test('a predicate inside another gives the issues of its own fields', () => {
  const isHome = where({ key: /^home/, own: true, match: { zip: 'string' } })
  assert.deepEqual(issuesOf({ each: [where([isHome])] }, { home: { zip: 1 }, work: { zip: 'z' } }), [
    { message: 'Must be of type string', path: ['home', 'zip'] },
    { message: 'Must have another key', path: ['work'] },
  ])
})

test('a predicate as a rule is a custom rule, and gets the key and the subject', () => {
  const isId = where({ key: /^id/, own: true })
  judge({ each: isId }, [{ id: 1 }], [{ name: 1 }])
  assert.deepEqual(explain({ a: 1 }, { each: isId }), [{ path: ['a'], rule: 'custom', expected: isId, value: 1 }])
})

test('a schema is a rule wherever one stands, be it an object, an instance or a function', () => {
  // Called as a function, such a schema returns its errors, which are truthy.
  const callable = schemaOf(checkEven, () => ['errors'])
  for (const schema of [even, schemaOf(checkEven, new (class {})()), callable]) {
    judge(schema, [2], [3])
    judge({ each: [schema], match: { 0: schema } }, [[2, 4]], [[2, 3]])
    judge({ not: schema }, [3], [2])
    judge({ any: schema }, [2], [3])
    judge({ key: schema }, [], [2])
  }
  judge({ isEven: callable }, [2], [3])
})

test("explain lists a schema's issues under their paths, with the values there", () => {
  const issues = [
    { message: 'first', path: ['a', { key: 0 }] },
    { message: 'second', path: ['gone', 'b'] },
    { message: 'whole' },
  ]
  const data = { a: [5] }
  assert.deepEqual(explain([data], { each: schemaOf(() => ({ issues })) }), [
    { path: [0, 'a', 0], rule: 'schema', expected: 'first', value: 5 },
    { path: [0, 'gone', 'b'], rule: 'schema', expected: 'second', value: undefined },
    { path: [0], rule: 'schema', expected: 'whole', value: data },
  ])
})

test('an empty list of issues is a failure too', () => {
  const mute = schemaOf(() => ({ issues: [] }))
  judge(mute, [], [1])
  assert.deepEqual(issuesOf(mute, 1), [{ message: 'Must pass schema', path: [] }])
})

test('an asynchronous schema is refused, and its rejection is handled', async () => {
  const late = schemaOf(() => Promise.reject(new Error('late')))
  assert.throws(() => validate({}, { match: { a: late } }), /^TypeError: validate: .*asynchronous at match.a$/)
  assert.throws(() => explain(1, { not: late }), /^TypeError: explain: .*asynchronous/)
  await new Promise(setImmediate)
})

test('refuses a schema that is broken, of another version, or in the place of something else', () => {
  assert.throws(
    () =>
      validate(
        1,
        schemaOf(() => true),
      ),
    /TypeError: validate: expected a schema that gives a result/,
  )
  assert.throws(() => where({ '~standard': { ...even['~standard'], version: 2 } }), /TypeError: where.*version 1/)
  assert.throws(() => where({ match: even }), /TypeError: where: expected an object of rules by path/)
  assert.throws(() => where({ eahc: even }), /TypeError: where.*eahc/)
})

test.run()
