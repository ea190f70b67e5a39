import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Temporal } from '@js-temporal/polyfill'
import { clone, deleteAt, observe, setAt, trap, untrap } from 'dotscore'
import { createDraft, enableMapSet, freeze } from 'immer'
import { JSDOM } from 'jsdom'
import { observable } from 'mobx'
import { createContext, createElement } from 'react'
import { suite } from 'uvu'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'

const test = suite("traps and observers over other libraries' objects")

enableMapSet()

const KEYED = {
  MobX: [observable.map, observable.set],
  valtio: [proxyMap, proxySet],
  immer: [entries => createDraft(new Map(entries)), members => createDraft(new Set(members))],
}

for (const [library, [makeMap, makeSet]] of Object.entries(KEYED)) {
  test(`${library}: a Map reports by key, and a Set as a whole`, () => {
    const data = { map: makeMap([['a', { n: 0 }]]), set: makeSet([1]) }
    const copy = clone(data, -1)
    const paths = []
    const live = observe(data, ({ type, path, value }) => {
      paths.push(path.join('.'))
      if (type === 'set') setAt(copy, path, clone(value, -1))
      else deleteAt(copy, path)
    })
    assert.equal(live.map.set('b', 1), live.map)
    live.map.get('a').n++
    for (const [key, value] of live.map) if (key === 'a') value.n++
    for (const value of live.map.values()) if (value.n) value.n++
    live.map.delete('b')
    live.set.add(1).add(2)
    assert.deepEqual(paths, ['map.b', 'map.a.n', 'map.a.n', 'map.a.n', 'map.b', 'set'])
    assert.deepEqual(copy, { map: new Map([['a', { n: 3 }]]), set: new Set([1, 2]) })
    live.map.clear()
    assert.deepEqual([copy.map.size, live.map.size, live.set.has(2)], [0, 0, true])
  })

  test(`${library}: a trap does not take the workings for assignments`, () => {
    const [map, set] = [makeMap([]), makeSet([])].map(subject => trap(subject, () => false, 'No'))
    map.set('a', 1).set('b', 2).delete('a')
    assert.deepEqual([[...map], [...set.add(1)], map.size], [[['b', 2]], [1], 1])
  })
}

test('a Map that immer froze can be read, and refuses a write', () => {
  const data = freeze(new Map([['a', 1]]))
  for (const map of [observe(data, assert.fail), trap(data, () => true)]) {
    assert.deepEqual([map.get('a'), [...map.keys()]], [1, ['a']])
    assert.throws(() => map.set('a', 2), /frozen/)
  }
})

test("DOM nodes, React's objects and Temporal values are handed out as they are", () => {
  const data = {
    node: new JSDOM('<p>').window.document.body,
    element: createElement('a'),
    context: createContext('light'),
    day: Temporal.PlainDate.from('2020-01-01'),
  }
  const live = observe(data, assert.fail)
  for (const key of Object.keys(data)) assert.equal(live[key], data[key])
})

test('the layers of two copies of the package stack', () => {
  const other = createRequire(import.meta.url)('dotscore')
  class Account {
    #log = []
    balance = 0
    pay(amount) {
      this.#log.push(amount)
      this.balance -= amount
    }
  }
  const data = new Account()
  const values = []
  const live = other.observe(data, ({ value }) => values.push(value))
  const account = trap(live, n => n >= 0, 'Overdrawn')
  assert.throws(() => account.pay(1), /Overdrawn/)
  account.pay(-2)
  assert.notEqual(other.observe, observe)
  assert.deepEqual([values, untrap(account) === data], [[2], true])
})

test.run()
