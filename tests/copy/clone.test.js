import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare, sharedBy } from '../support/shapes.js'

const { clone, trap } = api
const test = suite('clone')

const builtins = () => [
  new Date(5),
  /a\/b/giu,
  new Map([[{ key: 1 }, { value: 2 }]]),
  new Set([{ member: 1 }]),
  new RangeError('far', { cause: { code: 7 } }),
  new URL('https://a.example/p?q=1#h'),
  new Uint8Array([1, 2]).buffer,
  new DataView(new Uint8Array([1, 2, 3, 4]).buffer, 1, 2),
  Buffer.from('text'),
  new Float64Array([1.5, Number.NaN, 3]).subarray(1),
  new BigInt64Array([1n]),
  Object(5),
  Object('text'),
  Object(1n),
]

test('gives primitives and functions back', () => {
  for (const value of [null, undefined, 0, -0, 'a', 1n, Symbol.iterator, String]) assert.equal(clone(value, -1), value)
})

test('copies each built-in, as the subject and below it', () => {
  for (const value of builtins()) {
    for (const copy of [clone(value), clone(value, -1), clone([value], 1)[0]]) {
      assert.notEqual(copy, value)
      assert.deepEqual(copy, value)
    }
    assert.deepEqual(sharedBy(clone(value, -1), value), [])
  }
})

test('a shallow copy of a Map or a Set holds the same objects', () => {
  const item = {}
  assert.equal(clone(new Map([[item, item]])).get(item), item)
  assert.equal(clone(new Set([item])).has(item), true)
})

test('a copy of binary data has its own bytes', () => {
  for (const depth of [0, -1]) {
    for (const view of [Buffer.from([1]), new Uint8Array([1]), new Uint8Array(new SharedArrayBuffer(1)).fill(1)]) {
      clone(view, depth)[0] = 9
      assert.equal(view[0], 1)
    }
  }
})

test('a copy of a Buffer leaves the rest of its pool behind', () => {
  assert.equal(clone(Buffer.from('abc'), -1).buffer.byteLength, 3)
})

test('views of one buffer still share it', () => {
  const buffer = new ArrayBuffer(4)
  const copy = clone({ buffer, bytes: new Uint8Array(buffer, 2), view: new DataView(buffer, 1, 2) }, -1)
  copy.bytes[0] = 7
  assert.equal(copy.view.getUint8(1), 7)
  assert.deepEqual([...new Uint8Array(copy.buffer)], [0, 0, 7, 0])
  assert.deepEqual([...new Uint8Array(buffer)], [0, 0, 0, 0])
})

test('keeps the stack, cause and properties of an Error', () => {
  const error = Object.assign(new AggregateError([new Error('inner')], 'all', { cause: { n: 1 } }), { code: 'E' })
  const copy = clone(error, -1)
  assert.deepEqual([copy.stack, copy.message, copy.cause, Object.keys(copy)], [error.stack, 'all', { n: 1 }, ['code']])
  assert.notEqual(copy.cause, error.cause)
  assert.notEqual(copy.errors[0], error.errors[0])
  assert.equal(clone(error).cause, error.cause)
})

test('keeps the position of a RegExp and an invalid Date', () => {
  assert.equal(clone(Object.assign(/a/g, { lastIndex: 3 })).lastIndex, 3)
  assert.equal(clone(new Date(Number.NaN)).getTime(), Number.NaN)
})

test('keeps the class, subclasses of built-ins too, and runs no constructor', () => {
  const cases = [[Object], [Array, 1, 2], [Map, [[1, {}]]], [Set, [{}]], [Date, 5], [Error, 'x'], [RegExp, 'a']]
  for (const [Base, ...args] of cases) {
    let made = 0
    class Special extends Base {
      constructor() {
        super(...args)
        this.note = { n: ++made }
      }
    }
    const original = new Special()
    const copy = clone(original, -1)
    assert.equal(made, 1)
    assert.deepEqual(copy, original)
    assert.notEqual(copy.note, original.note)
  }
})

test('copies an instance that has a tag of its own', () => {
  for (const Base of [Object, Date, Map]) {
    class Tagged extends Base {
      n = 1
      get [Symbol.toStringTag]() {
        return 'Tagged'
      }
    }
    const original = new Tagged()
    assert.notEqual(clone(original), original)
    assert.deepEqual(clone(original), original)
  }
})

test('runs no setter of the class', () => {
  const original = Object.create(
    {
      set a(_) {
        assert.fail('ran')
      },
    },
    { a: { value: {}, enumerable: true } },
  )
  assert.deepEqual(Object.entries(clone(original, -1)), [['a', {}]])
})

test('keeps a null prototype', () => {
  assert.deepEqual(clone(bare({ a: bare({ b: 1 }) }), -1), bare({ a: bare({ b: 1 }) }))
})

test('copies the built-ins of another realm', () => {
  const foreign = runInNewContext(
    '[{ a: {} }, new Date(5), /a/g, new Map([[1, {}]]), new Set([{}]), new Error("x"), new Int8Array(2)]',
  )
  const copy = clone(foreign, -1)
  assert.deepEqual(copy, foreign)
  assert.deepEqual(sharedBy(copy, foreign), [])
})

test('carries what it cannot read by reference, untouched', () => {
  const note = {}
  const promise = Object.assign(Promise.resolve(), { note })
  const unreadable = [promise, new WeakMap(), new WeakSet(), new WeakRef(note), new AbortController(), [].values()]
  for (const value of [...unreadable, trap(promise, () => {})]) assert.equal(clone({ value }, -1).value, value)
  assert.equal(promise.note, note)
})

test('keeps holes, and drops named properties of arrays and what is not enumerable', () => {
  assert.deepEqual(clone(Object.assign([1, , undefined], { note: 1 }), -1), [1, , undefined])
  assert.deepEqual(Reflect.ownKeys(clone(Object.defineProperty({ a: 1 }, 'hidden', { value: 1 }))), ['a'])
})

test('copies the values under symbols as deep as any others', () => {
  const symbol = Symbol('meta')
  const meta = {}
  for (const holder of [{}, [], bare(), new Map(), new Date(), new Uint8Array(1)]) {
    assert.equal(clone(Object.assign(holder, { [symbol]: meta }))[symbol], meta)
    assert.notEqual(clone(holder, -1)[symbol], meta)
    assert.deepEqual(clone(holder, -1)[symbol], meta)
  }
})

test('reads a getter once, and gives a copy that can be changed', () => {
  let reads = 0
  const copy = clone(
    Object.freeze({
      get a() {
        return { n: ++reads }
      },
    }),
    -1,
  )
  copy.a = copy.a.n + reads
  assert.deepEqual(copy, { a: 2 })
})

test('keeps cycles and shared references through every container', () => {
  const root = { list: [], map: new Map(), set: new Set(), error: new Error('x') }
  root.list.push(root)
  root.map.set(root, root.list)
  root.set.add(root)
  root.error.cause = root
  const copy = clone(root, -1)
  assert.equal(copy.list[0], copy)
  assert.equal(copy.map.get(copy), copy.list)
  assert.equal(copy.set.has(copy), true)
  assert.equal(copy.error.cause, copy)
  assert.deepEqual(sharedBy(copy, root), [])
})

test('an object that occurs at two levels is copied as deep as the nearer one asks', () => {
  const shared = { leaf: {} }
  const copy = clone({ far: { shared }, near: shared }, 2)
  assert.equal(copy.far.shared, copy.near)
  assert.notEqual(copy.near.leaf, shared.leaf)
})

test('copies the data under a trap, without running it', () => {
  for (const value of [{ a: {} }, [{}], new Map([[1, {}]]), new Date(5)]) {
    const trapped = trap(value, () => false, 'Read only')
    assert.deepEqual(clone(trapped), value)
    assert.deepEqual(clone({ trapped }, -1), { trapped: value })
  }
})

test.run()
