// Counts what a call reads. How long it takes is a matter for the growth benchmark.
import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { record } from './recorder.js'

const test = suite('observe: what a call reads')
const { observe } = api

/** An object that counts how often its keys are listed. */
function counted(data) {
  const counter = { listings: 0 }
  counter.object = new Proxy(data, {
    ownKeys() {
      counter.listings++
      return Reflect.ownKeys(data)
    },
  })
  return counter
}

/** How often `act` iterates over a Map or a Set of that class, as copying or comparing it does. */
function countPasses(Class, act) {
  const iterate = Class.prototype[Symbol.iterator]
  let passes = 0
  Class.prototype[Symbol.iterator] = function () {
    if (this.size >= 100) passes++
    return iterate.call(this)
  }
  try {
    act()
  } finally {
    Class.prototype[Symbol.iterator] = iterate
  }
  return passes
}

const numbers = Array.from({ length: 100 }, (_, n) => n)

test('an assigned object is read through once, however often it moves', () => {
  const inner = counted({})
  const live = observe({}, () => {})
  live.a = { inner: inner.object }
  const once = inner.listings
  for (const key of 'bcd') live[key] = live.a
  live.e = [live.a]
  assert.ok(once > 0)
  assert.equal(inner.listings, once)
})

test('the whole data is read through once, and only when a write calls for it', () => {
  const far = counted({})
  const live = observe({ far: far.object, near: { n: 0 } }, () => {})
  live.near.n++
  live.added = { n: 0 }
  assert.equal(far.listings, 0)
  live.added.n++
  const once = far.listings
  live.other = {}
  live.other.n = 1
  assert.ok(once > 0)
  assert.equal(far.listings, once)
})

test('the standard members of a subclass do not go over the entries, unless they override a write', () => {
  class Tally extends Map {
    gets = 0
    get(key) {
      this.gets++
      if (!this.has(key)) this.set(key, 0)
      return super.get(key)
    }
    reset() {
      super.set(0, -1)
    }
  }
  const { live, paths } = record(new Tally(numbers.map(n => [n, n])))
  const passesOf = act => countPasses(Tally, act)
  assert.deepEqual([passesOf(() => [live.get(1), live.get('new')]), live.gets], [0, 2])
  assert.equal(
    passesOf(() => [live.set(2, 0), live.delete(3)]),
    0,
  )
  assert.ok(passesOf(() => live.reset()) > 0)
  assert.deepEqual(paths(), ['new', '2', '3', '0'])
})

test('a Set is copied only when it changes', () => {
  class Tags extends Set {
    has(member) {
      return super.has(member)
    }
  }
  for (const Class of [Set, Tags]) {
    const live = observe(new Class(numbers), () => {})
    const passesOf = act => countPasses(Class, act)
    assert.equal(
      passesOf(() => [live.add(1), live.delete('absent'), live.has(2)]),
      0,
    )
    assert.ok(passesOf(() => live.add('new')) > 0)
  }
})

test('takes a huge sparse array', () => {
  const { live, paths } = record({})
  live.sparse = Object.assign([], { 4000000000: {} })
  live.sparse[4000000000].n = 1
  assert.deepEqual(paths(), ['sparse', 'sparse.4000000000.n'])
})

test.run()
