import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assign, create, extend } = api
const test = suite('assign, extend and create')

test('assign lets later sources win, undefined too, and returns the subject', () => {
  const subject = { a: 1, b: 1 }
  assert.equal(assign(subject, { a: 2, c: 2 }, null, undefined, { b: undefined, c: 3 }), subject)
  assert.deepEqual(subject, { a: 2, b: undefined, c: 3 })
})

test('assign copies own enumerable keys and symbols, by reference', () => {
  const symbol = Symbol('meta')
  const item = {}
  const source = Object.create({ inherited: 1 }, { hidden: { value: 1 }, [Symbol('hidden')]: { value: 1 } })
  const result = assign({}, Object.assign(source, { item, [symbol]: item }))
  assert.deepEqual(Reflect.ownKeys(result), ['item', symbol])
  assert.equal(result.item, item)
  assert.equal(result[symbol], item)
})

test('assign and extend go between kinds', () => {
  assert.deepEqual(assign({}, new Map([['a', 1]]), ['x']), { a: 1, 0: 'x' })
  assert.deepEqual(assign(new Map([['a', 0]]), { a: 1 }), new Map([['a', 1]]))
  assert.deepEqual(assign(new Set([1]), new Set([2])), new Set([1, 2]))
  assert.deepEqual(assign([1, 2], [9]), [9, 2])
  assert.deepEqual(extend([1, null], [7, 8, 9]), [1, 8, 9])
  assert.deepEqual(
    extend(new Map([['a', 0]]), { a: 1, size: 2 }),
    new Map([
      ['a', 0],
      ['size', 2],
    ]),
  )
})

test('assign runs setters, those of a sealed instance too', () => {
  class Box {
    width = 0
    set size(value) {
      this.width = value
    }
  }
  assert.equal(assign(new Box(), { size: 2 }).width, 2)
  assert.equal(assign(Object.seal(new Box()), { size: 3 }).width, 3)
})

test('assign changes nothing unless the subject can take it all', () => {
  class Box {
    a = 0
    get b() {
      return 0
    }
  }
  const subjects = [Object.seal({ a: 0 }), Object.defineProperty({ a: 0 }, 'b', { value: 0 }), new Box()]
  for (const subject of subjects) {
    assert.throws(() => assign(subject, { a: 1 }, { b: 1 }), /^TypeError: assign: .*\bb\b/)
    assert.equal(subject.a, 0)
  }
})

test('extend fills only null and undefined, and earlier sources win', () => {
  const subject = { zero: 0, blank: '', no: false, none: null, gap: undefined }
  assert.equal(
    extend(subject, { zero: 1, blank: 1, no: 1, none: 1, later: null }, null, { none: 2, gap: 2, later: 2 }),
    subject,
  )
  assert.deepEqual(subject, { zero: 0, blank: '', no: false, none: 1, gap: 2, later: 2 })
})

test('extend counts an inherited value as present', () => {
  assert.deepEqual(Object.keys(extend(Object.create({ a: 1 }), { a: 2, b: 2, toString: 3 })), ['b', 'toString'])
})

test('extend accepts a frozen subject that lacks nothing', () => {
  assert.deepEqual(extend(Object.freeze({ a: 1 }), { a: 2 }), { a: 1 })
})

test('create is Object.create', () => {
  const parent = { a: 1 }
  const child = create(parent, { b: { value: 2 } })
  assert.equal(Object.getPrototypeOf(child), parent)
  assert.deepEqual([child.a, child.b, Object.keys(child)], [1, 2, []])
  assert.equal(Object.getPrototypeOf(create(null)), null)
})

test.run()
