import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { extract, keyed, match, matchSequence } = api
const test = suite('a Standard Schema as a leaf of a pattern')

const standard = (validate, version = 1) => ({ '~standard': { version, vendor: 'other', validate } })
const text = standard(value => (typeof value === 'string' ? { value: value.length } : { issues: [{ message: 'no' }] }))

const SCHEMAS = {
  'a plain object': text,
  'an instance': Object.create(text),
  'a function': Object.assign(() => assert.fail('was called'), text),
}

for (const [kind, schema] of Object.entries(SCHEMAS)) {
  test(`${kind} tests the value, and keeps it unconverted`, () => {
    assert.deepEqual(match({ k: 'a' }, { k: schema }), { match: true, total: 1, matches: { k: 'a' }, groups: {} })
    assert.deepEqual(
      [{ k: 1 }, {}].map(subject => match(subject, { k: schema }).match),
      [false, false],
    )
    assert.deepEqual([match('a', schema).match, extract([1, 'a'], [schema])], [true, ['a']])
    assert.deepEqual(extract({ a: 1, b: 'x' }, { ...keyed(/./, schema) }), { b: 'x' })
    assert.deepEqual(
      matchSequence([1, 'a', 1], [schema, 1]).map(run => run.index),
      [1],
    )
  })
}

test('an asynchronous schema, or another version, throws and says where it is', () => {
  const waiting = standard(async value => ({ value }))
  assert.throws(() => match({ a: { b: 1 } }, { a: { b: waiting } }), /^TypeError: match: .*asynchronous at a\.b/)
  assert.throws(() => extract({}, { a: standard(() => ({}), 2) }), /^TypeError: extract: .*version 1.* at a/)
})

test.run()
