import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe: frozen objects, accessors and classes')

test('sees below a frozen object, and refuses writes to it', () => {
  const { live, paths } = record(Object.freeze({ list: Object.freeze([{ n: 0 }]) }))
  assert.ok(Object.isFrozen(live) && Object.isFrozen(live.list))
  live.list[0].n = 1
  assert.throws(() => live.list.push(1), TypeError)
  assert.throws(() => delete live.list, TypeError)
  assert.deepEqual(paths(), ['list.0.n'])
  assert.deepEqual({ ...live }, { list: [{ n: 1 }] })
})

test('can be frozen or sealed through the proxy', () => {
  const data = { frozen: { kid: {} }, sealed: { n: 0 }, closed: { n: 0 }, list: [{}] }
  const { live, paths } = record(data)
  Object.freeze(live.frozen)
  Object.freeze(live.list)
  Object.seal(live.sealed)
  Object.preventExtensions(live.closed)
  live.frozen.kid.n = 1
  live.list[0].n = 1
  live.sealed.n = 1
  delete live.closed.n
  assert.ok(Object.isFrozen(data.frozen) && Object.isSealed(data.sealed))
  assert.deepEqual(paths(), ['frozen.kid.n', 'list.0.n', 'sealed.n', 'closed.n'])
  assert.deepEqual([{ ...live.sealed }, { ...live.closed }], [{ n: 1 }, {}])
})

test('takes a read-only definition', () => {
  const { live, paths } = record({})
  const fixed = {}
  Object.defineProperty(live, 'implied', { value: {}, enumerable: true })
  Object.defineProperty(live, 'stated', { value: fixed, enumerable: true, configurable: false })
  live.implied.n = 1
  assert.equal(live.stated, fixed)
  assert.deepEqual(Object.keys(live), ['implied', 'stated'])
  assert.deepEqual(paths(), ['implied', 'stated', 'implied.n'])
})

test('takes any definition through traps and observers, stacked in any order', () => {
  const trapped = data => api.trap(data, () => true)
  const observed = data => api.observe(data, () => {})
  const stacks = [
    [trapped, observed],
    [observed, trapped],
    [observed, trapped, observed, trapped],
  ]
  const attributes = [{}, { enumerable: true }, { writable: true }, { writable: false }, { configurable: true }]
  for (const stack of stacks) {
    for (const make of [() => ({}), () => ({ a: {} }), () => Object.seal({ a: {} }), () => [], () => new Map()]) {
      for (const given of attributes) {
        const [plain, data] = [make(), make()]
        const live = stack.reduce((inner, wrap) => wrap(inner), data)
        const [expected, actual] = [plain, live].map(object => [
          Reflect.defineProperty(object, 'a', { value: [1], ...given }),
          object.a.length,
          Object.freeze(object).a.length,
        ])
        assert.deepEqual(actual, expected)
        assert.deepEqual(Object.getOwnPropertyDescriptors(data), Object.getOwnPropertyDescriptors(plain))
      }
    }
  }
})

test('passes on questions about the prototype', () => {
  const data = { n: 1 }
  const live = api.observe(data, () => {})
  Object.setPrototypeOf(live, { inherited: {} })
  assert.ok('inherited' in live && !('other' in live))
  assert.equal(live.inherited, data.inherited)
})

test('reports what the methods and accessors of a class do', () => {
  class Cart {
    lines = [{ qty: 1 }]
    get first() {
      return this.lines[0]
    }
    set qty(qty) {
      this.first.qty = qty
    }
    add() {
      this.lines.push({ qty: 0 })
    }
  }
  const { live, paths } = record(new Cart())
  live.first.qty = 2
  live.qty = 3
  live.add()
  assert.ok(live instanceof Cart)
  assert.deepEqual(paths(), ['lines.0.qty', 'lines.0.qty', 'lines.1'])
})

test('reports an own accessor that keeps its value elsewhere', () => {
  let kept = 0
  const { live, copy } = mirrored({
    get n() {
      return kept
    },
    set n(value) {
      kept = value * 2
    },
  })
  live.n = 2
  assert.deepEqual(copy, { n: 4 })
})

test('calls a class with private fields, and reports its public ones', () => {
  class Counter {
    #count = 0
    last = 0
    get count() {
      return this.#count
    }
    set count(count) {
      this.#count = count
      this.wasSet = true
    }
    next() {
      this.last = ++this.#count
      return this
    }
  }
  const { live, changes } = record({ counter: new Counter() })
  live.counter.count = 5
  assert.equal(live.counter.next(), live.counter)
  assert.equal(live.counter.count, 6)
  assert.deepEqual(changes, [
    ['set', ['counter', 'wasSet'], true, undefined],
    ['set', ['counter', 'last'], 6, 0],
  ])
})

test('calls a class that keeps its secrets in a WeakMap', () => {
  const secrets = new WeakMap()
  class Vault {
    constructor() {
      secrets.set(this, 'gold')
    }
    open() {
      return secrets.get(this)
    }
  }
  assert.equal(api.observe(new Vault(), () => {}).open(), 'gold')
})

test.run()
