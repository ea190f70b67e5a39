import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { nested } from '../support/shapes.js'

const { contains, diff, eq, same } = api
const test = suite('partners among the members of a Set')

const symbol = Symbol('id')
const handlers = Array.from({ length: 300 }, () => () => {})
const promises = handlers.map(() => Promise.resolve())

const MEMBERS = {
  'deep down': id => nested(30, id),
  'under a symbol': id => ({ [symbol]: id }),
  'in a Date': id => ({ at: new Date(id) }),
  'in a Map': id => new Map([[{ id }, 1]]),
  'by a function': id => ({ run: handlers[id] }),
  'by a promise': id => [promises[id]],
  "in an element's props": id => ({ $$typeof: symbol, props: { id } }),
  'beside a cycle': id => {
    const member = { inner: { id } }
    member.inner.outer = member
    return member
  },
}

for (const [title, make] of Object.entries(MEMBERS)) {
  test(`members that differ only ${title}`, () => {
    const members = (from, to) => Array.from({ length: to - from }, (_, index) => make(from + index))
    const set = new Set(members(0, 200))
    assert.equal(eq(set, new Set(members(0, 200).reverse()), -1), true)
    assert.equal(eq(set, new Set(members(1, 201).reverse()), -1), false)
    const other = new Set(members(150, 300))
    assert.deepEqual([...same(set, other)], [...set].slice(150))
    assert.deepEqual([diff(set, other).size, contains(set, new Set(members(50, 200)))], [150, true])
  })
}

test("an object that is a Map's key is held if an equal one is", () => {
  const map = value => new Map([[{ id: 1 }, value]])
  assert.deepEqual([diff(map('a'), map('a')).size, diff(map('a'), map('b')).size], [0, 1])
})

test.run()
