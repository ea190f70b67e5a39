import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assignDeep, clone, defineCodec, defineHandle, eq, freeze, memo, merge, serialize } = api
const test = suite('objects: declared handles and schemas')

function checkHandle(make) {
  const value = make()
  const copies = {
    clone: clone({ value }, -1),
    merge: merge({ value: make() }, { value }),
    mergeBy: api.mergeBy({ value: make() }, { arrays: 'concat' }, { value }),
    assignDeep: assignDeep({ value: make() }, { value }),
    mapKeys: api.mapKeys({ value }, (_, key) => key, -1),
    mapDeep: api.mapDeep({ value }, leaf => leaf),
    toPaths: api.toPaths({ value }),
    withPatch: api.withPatch({ value: make() }, api.patchTo({ value: make() }, { value })),
  }
  for (const [name, copy] of Object.entries(copies)) assert.equal(copy.value, value, name)
  assert.deepEqual(assignDeep({ value }, { value: { x: 1 } }), { value: { x: 1 } })
  assert.deepEqual([eq([value], [value], -1), eq([value], [make()], -1), 'x' in value], [true, false, false])
  assert.equal(Object.isFrozen(freeze({ value }, -1).value), false)
  const fresh = memo(() => ({}))
  const first = fresh(value)
  assert.deepEqual([fresh(value) === first, fresh(make()) === first], [true, false])
  assert.throws(() => serialize({ db: { value } }), /TypeError: serialize: cannot write the .+ at db\.value/)
}

for (const Base of [Object, Map, Array, Error]) {
  test(`an instance of a declared subclass of ${Base.name} is a handle until that is undone`, () => {
    class Pool extends Base {
      idle = []
    }
    class SmallPool extends Pool {}
    const undo = defineHandle(Pool)
    checkHandle(() => new SmallPool())
    assert.throws(() => serialize(new Pool(), { constructors: { Pool } }), /TypeError: serialize: .*Pool/)
    undo()
    const pool = new SmallPool()
    assert.deepEqual([clone(pool) === pool, eq(pool, new SmallPool(), -1)], [false, true])
  })
}

test('a built-in class can be declared', () => {
  const undo = defineHandle(Date)
  try {
    checkHandle(() => new Date(0))
  } finally {
    undo()
  }
})

test('each declaration is undone on its own, and every copy of the package sees it', () => {
  class Pool {}
  const pool = new Pool()
  const [first, second] = [defineHandle(Pool), createRequire(import.meta.url)('dotscore').defineHandle(Pool)]
  first()
  first()
  assert.equal(clone(pool), pool)
  second()
  assert.notEqual(clone(pool), pool)
})

test('a codec for the exact class wins', () => {
  class Pool {}
  class SmallPool extends Pool {}
  defineCodec(Pool, { encode: () => 0, decode: () => new Pool() })
  defineHandle(Pool)
  assert.deepEqual([eq(new Pool(), new Pool()), eq(new SmallPool(), new SmallPool())], [true, false])
})

test('defineHandle throws on what is no class, and on Object and Array', () => {
  for (const wrong of [Object, Array, undefined, {}, () => {}, 'Pool']) {
    assert.throws(() => defineHandle(wrong), /^TypeError: defineHandle: expected a class/)
  }
})

const standard = { version: 1, vendor: 'test', validate: value => ({ value }) }

const SCHEMAS = {
  'a plain object': () => ({ props: { a: 1 }, '~standard': standard }),
  'a hidden key': () => Object.defineProperty({ a: 1 }, '~standard', { value: standard }),
  'an inherited key': () => Object.create({ '~standard': standard }),
  'a getter, which is never run': () => Object.defineProperty({ a: 1 }, '~standard', { get: () => assert.fail('run') }),
}

for (const [title, make] of Object.entries(SCHEMAS)) {
  test(`a Standard Schema is a handle: ${title}`, () => checkHandle(make))
}

test('parsed data with the key ~standard is data', () => {
  const data = JSON.parse('{"~standard":{"validate":"x"},"none":{"~standard":null}}')
  assert.deepEqual([clone(data) === data, eq(data, clone(data, -1), -1), merge({ a: 1 }, data).a], [false, true, 1])
})

test('no strategy for arrays merges into an array that is a declared handle, or takes one apart', () => {
  class Queue extends Array {}
  const undo = api.defineHandle(Queue)
  const queue = Queue.of(1)
  for (const mergeWith of [api.mergeBy, api.assignBy]) {
    assert.deepEqual([mergeWith({ a: queue }, { arrays: 'concat' }, { a: [2] }), queue.length], [{ a: [2] }, 1])
    assert.equal(mergeWith({ a: [2] }, { arrays: 'concat' }, { a: queue }).a, queue)
  }
  undo()
})

test.run()
