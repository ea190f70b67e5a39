import assert from 'node:assert/strict'
import { inspect, types } from 'node:util'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe')
const { assignDeep, clone, ensureAt, eq, format, observe, serialize, untrap } = api

test('reports sets and deletes with their paths', () => {
  const data = { todos: [{ done: false }] }
  const changes = []
  const live = observe(data, change => changes.push(change))
  live.todos[0].done = true
  live.note = undefined
  delete live.todos[0].done
  assert.deepEqual(changes, [
    { type: 'set', path: ['todos', 0, 'done'], value: true, previous: false },
    { type: 'set', path: ['note'], value: undefined, previous: undefined },
    { type: 'delete', path: ['todos', 0, 'done'], value: undefined, previous: true },
  ])
  assert.deepEqual(data, { todos: [{}], note: undefined })
})

test('reports nothing for the same value, or for deleting what is not there', () => {
  const { live, changes } = record({ n: Number.NaN, kid: {} })
  const { kid } = live
  live.n = Number.NaN
  live.kid = kid
  live.kid = untrap(kid)
  delete live.absent
  assert.deepEqual(changes, [])
})

test('reads nothing until it is asked', () => {
  const untouchable = new Proxy({}, new Proxy({}, { get: () => assert.fail('was read') }))
  const { live, paths } = record({ far: untouchable, near: { n: 0 }, list: [] })
  live.near.n = 1
  live.list.push({})
  assert.deepEqual(paths(), ['near.n', 'list.0'])
})

test('gives one proxy for an object, and finds it in either form', () => {
  const item = {}
  const live = observe({ list: [0, item], set: new Set([item]), map: new Map([[item, item]]) }, () => {})
  const proxy = live.list[1]
  assert.notEqual(proxy, item)
  assert.equal([...live.set][0], proxy)
  for (const form of [item, proxy]) {
    assert.deepEqual([live.list.includes(form), live.list.indexOf(form), live.list.lastIndexOf(form)], [true, 1, 1])
    assert.ok(live.set.has(form) && live.map.has(form))
    assert.equal(live.map.get(form), proxy)
  }
})

test('stores no proxy, however deep in a value it comes', () => {
  const data = { list: [{ id: 1 }, { id: 2 }] }
  const { live, changes } = record(data)
  const [first] = live.list
  live.list = live.list.filter(item => item.id === 1)
  live.box = { set: new Set([0, first, 1]), map: new Map([[first, 0]]), byId: new Map([[1, first]]) }
  const raw = untrap(first)
  assert.equal(data.list[0], raw)
  assert.equal([...data.box.set][1], raw)
  assert.equal([...data.box.map.keys()][0], raw)
  assert.equal(data.box.byId.get(1), raw)
  assert.equal(changes[0][2], data.list)

  const { box } = data
  delete live.box
  box.late = first
  live.box = box
  assert.equal(types.isProxy(box.late), false)
})

test('follows an object that moves, is detached and comes back', () => {
  const { live, paths, changes } = record({ list: [{}, { deep: {} }] })
  const { deep } = live.list[1]
  live.list.shift()
  changes.length = 0
  deep.a = 1
  const item = live.list.pop()
  deep.b = 1
  live.back = item
  deep.c = 1
  assert.deepEqual(paths(), ['list.0.deep.a', 'list.0', 'list.length', 'back', 'back.deep.c'])
})

test('reports at every place, even one that was never read', () => {
  const item = { done: false }
  const { live, paths } = record({ items: [item] })
  live.selected = item
  live.selected.done = true
  assert.deepEqual(paths().sort(), ['items.0.done', 'selected', 'selected.done'])
})

test('keeps reporting an object that still stands where no one has looked', () => {
  const shared = {}
  const { live, paths } = record({ a: shared, far: { b: shared } })
  const held = live.a
  delete live.a
  held.n = 1
  assert.deepEqual(paths(), ['a', 'far.b.n'])
})

test('reports once in a cycle, and not at all from a detached one', () => {
  const data = { kid: {} }
  data.kid.parent = data
  data.kid.self = data.kid
  const { live, paths } = record(data)
  const kid = live.kid.parent.kid.self
  kid.n = 1
  delete live.kid
  kid.n = 2
  assert.deepEqual(paths(), ['kid.n', 'kid'])
})

test('finishes on data with more routes than could be listed', () => {
  let data = { n: 0 }
  for (let level = 0; level < 60; level++) data = { left: data, right: data }
  const { live, changes } = record(data)
  let leaf = live
  while (leaf.left) leaf = leaf.left && leaf.right
  leaf.n = 1
  assert.ok(changes.length > 0 && changes.length < 10_000)
})

test('reports from any depth', () => {
  const data = {}
  for (let at = data, level = 0; level < 20_000; level++) at = at.next = {}
  const { live, changes } = record(data)
  let end = live
  while (end.next) end = end.next
  end.n = 1
  assert.equal(changes[0][1].length, 20_001)
})

test('follows an object that outlives many holders', () => {
  const { live, paths, changes } = record({ list: [{}] })
  const [item] = live.list
  const firstList = live.list
  for (let round = 0; round < 100; round++) live.list = [...live.list]
  live.old = firstList
  changes.length = 0
  item.n = 1
  assert.deepEqual(paths().sort(), ['list.0.n', 'old.0.n'])
})

test('does not report a place that was emptied behind its back', () => {
  const data = { a: { kid: {} }, b: { kid: {} }, c: { kid: {} } }
  const { live, changes } = record(data)
  const kids = [live.a.kid, live.b.kid, live.c.kid]
  Object.assign(data, { a: null, b: { kid: {} }, c: {} })
  for (const kid of kids) kid.n = 1
  assert.deepEqual(changes, [])
})

test('counts only enumerable properties as data', () => {
  const { live, changes } = record({ shown: { n: 0 } })
  const { shown } = live
  Object.defineProperty(live, 'secret', { value: {}, writable: true })
  live.secret.n = 1
  Object.defineProperty(live, 'shown', { enumerable: false })
  shown.n = 1
  assert.deepEqual(changes, [['delete', ['shown'], undefined, { n: 1 }]])
})

test('takes __proto__ and symbols as keys', () => {
  const symbol = Symbol('s')
  const data = {}
  const { live, copy } = mirrored(data)
  Reflect.set(live, '__proto__', { x: 1 })
  live[symbol] = 1
  assert.equal(Object.getPrototypeOf(data), Object.prototype)
  assert.deepEqual(Reflect.ownKeys(copy), ['__proto__', symbol])
})

test('leaves an heir to itself', () => {
  const { live, changes } = record({ n: 1 })
  const heir = Object.create(live)
  heir.n = 2
  assert.deepEqual([heir.n, live.n, changes], [2, 1, []])
})

test('is the data under it to the other functions, and to the console', () => {
  const data = { list: [1], set: new Set([{}]), map: new Map([['a', {}]]), when: new Date(0), bytes: new Uint8Array(1) }
  const live = observe(data, () => {})
  assert.deepEqual(clone(live, -1), data)
  assert.deepEqual(clone({ ...live }, -1), data)
  assert.ok(eq(live, data, -1) && eq(data, live))
  assert.equal(format(live), format(data))
  assert.equal(serialize(live), serialize(data))
  assert.equal(inspect(live), inspect(data))
  assert.equal(JSON.stringify(live), JSON.stringify(data))
})

test('reports what the in-place functions do', () => {
  const data = { db: { port: 1 }, list: [1, 2, 3] }
  const { live, copy } = mirrored(data)
  assignDeep(live, { db: { host: 'h' } })
  ensureAt(live, 'a.b').n = 1
  api.remove(live.list, 0)
  assert.deepEqual(copy, { db: { port: 1, host: 'h' }, list: [2, 3], a: { b: { n: 1 } } })
})

test('refuses wrong arguments', () => {
  assert.throws(() => observe(1, () => {}), /^TypeError: observe: expected an object/)
  assert.throws(() => observe({}), /^TypeError: observe: expected a function/)
  assert.throws(() => observe({}, () => {}, 1), /^TypeError: observe/)
  assert.throws(() => observe({}, () => {}, { signal: new AbortController() }), /AbortSignal/)
})

test('untrap gives any other value as it is', () => {
  const plain = {}
  assert.equal(untrap(plain), plain)
  assert.equal(untrap(1), 1)
})

test('marks a new key, item or entry, and says how long the array was', () => {
  const changes = []
  const data = { a: undefined, list: [0], map: new Map([['a', undefined]]), set: new Set() }
  const live = observe(data, change => changes.push(change))
  Object.assign(live, { a: 1, b: undefined })
  Object.assign(live.list, { 0: 1, 3: 1 })
  live.list[2] = 1
  live.map.set('a', 1).set(5, 1)
  live.set.add(1)
  delete live.b
  assert.deepEqual(
    changes.filter(change => change.isNew).map(({ path, previousLength }) => [path.join('.'), previousLength]),
    [
      ['b', undefined],
      ['list.3', 1],
      ['list.2', undefined],
      ['map.5', undefined],
    ],
  )
  assert.deepEqual(changes[3], { type: 'set', path: ['list', 3], value: 1, previous: undefined })
})

test.run()
