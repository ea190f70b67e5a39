import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { clone, diff, eq, fromPaths, mapDeep, patchTo, reshape, withAt, withoutAt, withPatch } = api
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

const holding = (index, value) => Object.assign(huge(), { [index]: value })

test('clone copies the items and keeps the holes', () => {
  class Rows extends Array {}
  for (const source of [holding(3e9, { n: 1 }), Object.setPrototypeOf(holding(3e9, { n: 1 }), Rows.prototype)]) {
    const [copy] = clone([source], -1)
    assert.deepEqual([copy.length, Object.entries(copy)], [4e9, [['3000000000', { n: 1 }]]])
    assert.deepEqual([copy[3e9] === source[3e9], clone(source)[3e9] === source[3e9]], [false, true])
    assert.equal(copy.constructor, source.constructor)
  }
})

test('eq compares the length and the items, and a hole equals undefined', () => {
  const others = [holding(7, [1]), holding(7, [2]), holding(8, [1]), huge(), Object.assign(new Array(3e9), { 7: [1] })]
  assert.deepEqual(
    others.map(other => eq(holding(7, [1]), other, -1)),
    [true, false, false, false, false],
  )
  assert.deepEqual([eq(holding(7, undefined), huge()), eq(holding('note', 1), huge())], [true, true])
  const members = (...indexes) => new Set(indexes.map(index => holding(index, 1)))
  assert.deepEqual([eq(members(1, 2), members(2, 1), -1), diff(members(1, 2), members(2, 3)).size], [true, 1])
})

test('patchTo needs no limit for one that it only compares', () => {
  assert.equal(patchTo(new Map([[1, huge()]]), new Map([[1, huge()]])).length, 0)
  assert.deepEqual(patchTo([{ a: huge() }, 1], [{ a: huge() }, 2]), [{ op: 'replace', path: '/1', value: 2 }])
  assert.equal(patchTo({}, { a: new Set([huge()]) }).length, 1)
})

test.run()
