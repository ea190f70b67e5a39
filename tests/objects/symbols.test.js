import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'

const { assign, assignDeep, clone, contains, diff, eq, extend, extendDeep, freeze, keys, mapKeys, merge, omit } = api
const test = suite('objects: symbol keys')

const above = Symbol('above')
const either = Symbol('either')

const anyKey = fc.constantFrom('a', 'b', above, either)
const pairsOf = value => fc.array(fc.tuple(anyKey, value), { maxLength: 3 })
const { data } = fc.letrec(tie => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, undefined),
    pairsOf(tie('data')).map(Object.fromEntries),
    fc
      .tuple(tie('data'), fc.boolean())
      .map(([held, isItem]) => (isItem ? [held] : Object.assign([], { [above]: held }))),
    fc.array(tie('data'), { maxLength: 2 }).map(members => new Set(members)),
  ),
}))
const record = pairsOf(data).map(Object.fromEntries)

/** Every literal and array that can be reached under keys of either kind. */
function partsOf(root) {
  const found = new Set([root])
  for (const holder of found) {
    for (const key of Reflect.ownKeys(holder)) {
      if (holder[key] instanceof Object && !(holder[key] instanceof Set)) found.add(holder[key])
    }
  }
  return found
}

test('eq agrees with isDeepStrictEqual', () => {
  forAll(fc.array(data, { minLength: 8 }), list => {
    const others = clone(list, -1)
    for (const a of list) for (const b of others) assert.equal(eq(a, b, -1), isDeepStrictEqual(a, b))
  })
})

test('deep copies keep what is under symbols, and share none of it', () => {
  forAll(record, value => {
    const originals = partsOf(value)
    const copies = [
      clone(value, -1),
      merge(value),
      merge({ a: 1 }, value),
      assignDeep({}, value),
      extendDeep({}, value),
    ]
    for (const copy of copies) {
      assert.deepEqual({ a: 1, ...copy }, { a: 1, ...value })
      assert.ok([...partsOf(copy)].every(part => !originals.has(part)))
    }
  })
})

test('merges merge under a symbol as under any key', () => {
  assert.deepEqual(merge({ [either]: { a: 1 } }, { [either]: { b: 2 } }), { [either]: { a: 1, b: 2 } })
  assert.deepEqual(extendDeep({ [either]: { a: 1 } }, { [either]: { a: 9, b: 2 } }), { [either]: { a: 1, b: 2 } })
})

test('what makes a changed copy keeps them', () => {
  const filter = { page: 1, [either]: [{ id: 1 }] }
  assert.deepEqual([assign({}, filter), extend({}, filter)], [filter, filter])
  assert.deepEqual(omit(filter, ['page']), { [either]: [{ id: 1 }] })
  assert.deepEqual(omit(filter, [either]), { page: 1 })
  assert.deepEqual(api.withAt(filter, 'page', 2), { ...filter, page: 2 })
  const upper = (_, key) => key.toUpperCase()
  assert.deepEqual(mapKeys(filter, upper), { PAGE: 1, [either]: [{ id: 1 }] })
  assert.deepEqual(mapKeys(filter, upper, -1), { PAGE: 1, [either]: [{ ID: 1 }] })
})

test('no callback or count meets them', () => {
  const only = { [either]: 1 }
  assert.deepEqual([api.len(only), api.map(only, assert.fail), omit(only, assert.fail)], [0, {}, {}])
})

test('same, diff and contains compare them', () => {
  const filter = { [above]: [1], [either]: [2] }
  assert.deepEqual(api.same(filter, { [above]: [1], [either]: [3] }), { [above]: [1] })
  assert.deepEqual(diff(filter, { [above]: [1] }), { [either]: [2] })
  assert.deepEqual([contains(filter, { [above]: [1] }), contains(filter, { [above]: [2] })], [true, false])
})

test('an instance whose state is under a symbol is compared by it', () => {
  class Id {
    constructor(n) {
      this[above] = Uint8Array.of(n)
    }
  }
  assert.deepEqual(keys(diff({ a: new Id(1), b: new Id(3) }, { a: new Id(2), b: new Id(3) })), ['a'])
  assert.throws(
    () => api.serialize({ id: new Id(1) }),
    /TypeError: serialize: cannot write the Id at id: .*defineCodec/,
  )
})

test('a deep freeze follows those of a literal', () => {
  assert.ok(Object.isFrozen(freeze({ [either]: {} }, -1)[either]))
})

test.run()
