import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { fromPaths, mapDeep, patchTo, reshape, withAt, withoutAt, withPatch } = api
const test = suite('ground rules: huge sparse arrays')

const huge = () => new Array(4e9)

const CALLS = [
  ['mapDeep', 'in the subject', () => mapDeep({ a: huge() }, String)],
  ['mapDeep', 'each below the limit', () => mapDeep([new Array(9), new Array(5e6)], String)],
  ['withAt', 'on the path', () => withAt({ a: huge() }, 'a[0]', 1)],
  ['withoutAt', 'on the path', () => withoutAt({ a: huge() }, 'a[0]')],
  ['fromPaths', 'on the path', () => fromPaths({ a: huge(), 'a[0]': 1 })],
  ['reshape', 'on the path', () => reshape({ a: huge(), n: 1 }, 'a', { n: 'a[0]' })],
  ['withPatch', 'on the path', () => withPatch(huge(), [{ op: 'add', path: '/0', value: 1 }])],
  ['patchTo', 'as one side', () => patchTo([], huge())],
  ['patchTo', 'in an added Map', () => patchTo({}, { a: new Map([[1, huge()]]) })],
  ['patchTo', 'in two Maps', () => patchTo(new Map([[1, huge()]]), new Map([[1, huge()]]))],
  ['patchTo', 'in items that it compares', () => patchTo([{ a: huge() }, 1], [{ a: huge() }, 2])],
  ['patchTo', 'in items that it matches', () => patchTo([1, 2], [3, { a: huge() }, 4])],
  ['patchTo', 'as JSON', () => patchTo([], huge(), { json: true })],
]

for (const [name, where, call] of CALLS) {
  test(`${name} names the limit on holes: ${where}`, () => {
    assert.throws(call, new RegExp(`^RangeError: ${name}: .*5000000 holes`))
  })
}

test('one that is only passed on, or shared by both sides, is no error', () => {
  const a = huge()
  assert.equal(withAt({ a }, 'n', 1).a, a)
  assert.equal(withPatch({ a }, [{ op: 'copy', from: '/a', path: '/b' }]).b, a)
  assert.equal(reshape({ n: 1 }, { n: () => ({ a }) }).a, a)
  assert.equal(patchTo([{ a }, 1], [{ a }, 2]).length, 1)
})

test.run()
