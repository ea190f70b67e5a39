import assert from 'node:assert/strict'
import { types } from 'node:util'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe: what is stored')
const { clone, observe, untrap } = api
const { freeze } = Object

test('a frozen holder of proxies is stored as a frozen copy', () => {
  const data = { list: [{ n: 1 }] }
  const [item] = data.list
  const { live, copy } = mirrored(data)
  const given = freeze([...live.list, { n: 2 }])
  live.list = given
  assert.ok(Object.isFrozen(data.list) && types.isProxy(given[0]))
  assert.equal(data.list[0], item)
  live.list[0].n = 3
  assert.deepEqual([structuredClone(data), copy], Array(2).fill({ list: [{ n: 3 }, { n: 2 }] }))
})

test('the copy stands for the frozen holder wherever that is given', () => {
  const data = { item: {}, set: new Set() }
  const { live, paths } = record(data)
  const box = freeze({ item: live.item })
  live.a = box
  live.a = box
  live.b = [box]
  live.set.add(box)
  assert.ok(data.b[0] === data.a && live.set.has(box) && live.b.includes(box))
  assert.deepEqual(paths(), ['a', 'b', 'set'])
})

test('takes proxies out at any depth of frozen data, with its cycles, classes and attributes', () => {
  class Box {}
  const data = { item: {} }
  const live = observe(data, () => {})
  const untouched = freeze({})
  const ring = Object.assign(new Box(), { item: live.item, untouched })
  ring.next = freeze({ ring })
  const pinned = Object.defineProperty({ open: 1 }, 'item', { value: live.item })
  let chain = freeze(ring)
  for (let level = 0; level < 20_000; level++) chain = freeze([chain])
  live.value = { chain, map: new Map([[ring, ring]]), set: new Set([ring]), pinned }

  let stored = data.value.chain
  while (Array.isArray(stored)) [stored] = stored
  assert.ok(stored instanceof Box && Object.isFrozen(stored))
  assert.ok(stored.item === data.item && stored.next.ring === stored && stored.untouched === untouched)
  assert.ok(data.value.map.get(stored) === stored && data.value.set.has(stored))
  assert.deepEqual(Object.getOwnPropertyDescriptors(data.value.pinned), Object.getOwnPropertyDescriptors(pinned))
  assert.ok(data.value.pinned.item === data.item && Object.isExtensible(data.value.pinned))
})

test("takes proxies out of an Error's cause, a symbol key and an array's named key", () => {
  const data = { item: {} }
  const live = observe(data, () => {})
  const symbol = Symbol('s')
  live.error = new Error('x', { cause: live.item })
  live.list = Object.assign([], { named: live.item, [symbol]: live.item })
  for (const held of [data.error.cause, data.list.named, data.list[symbol]]) assert.equal(held, data.item)
})

test('assigning one observed object into another drops its observer', () => {
  const [source, destination] = [record({ n: 0 }), record({})]
  destination.live.moved = source.live
  destination.live.moved.n = 1
  source.live.n = 2
  assert.deepEqual([source.paths(), destination.paths()], [['n'], ['moved', 'moved.n']])
  assert.equal(untrap(destination.live).moved, untrap(source.live))
})

test('never enters what is only carried', () => {
  const timer = setTimeout(() => {}, 0)
  const live = observe({ item: {} }, () => {})
  const element = { $$typeof: Symbol.for('react.element'), props: { item: live.item } }
  Object.assign(live, { element, timer })
  assert.ok(live.element === element && live.timer === timer && element.props.item === live.item)
})

test('value and previous are the stored objects, and go on changing', () => {
  const { live, changes } = record({ kid: { n: 0 } })
  const old = untrap(live.kid)
  live.kid = { n: 1 }
  live.kid.n = 2
  assert.deepEqual(changes[0][2], { n: 2 })
  assert.equal(changes[0][3], old)
})

test('a cycle through the subject replays with the value as it is, and not with a clone of it', () => {
  for (const [copyOf, isTied] of [
    [value => value, true],
    [value => clone(value, -1), false],
  ]) {
    const data = { n: 0 }
    const copy = clone(data, -1)
    const live = observe(data, ({ path, value }) => api.setAt(copy, path, copyOf(value)))
    live.kid = { parent: live }
    live.n = 1
    assert.equal(api.eq(copy, data, -1), isTied)
  }
})

test('does not see writes through the original, another face, a descriptor, a key or an inherited value', () => {
  const data = {
    plain: { kid: {} },
    bytes: new Uint8Array(1),
    url: new URL('https://example.com/'),
    map: new Map([[{}, 1]]),
    heir: Object.create({ shared: {} }),
  }
  const { live, changes } = record(data)
  data.plain.n = 1
  Object.getOwnPropertyDescriptor(live.plain, 'kid').value.n = 1
  new Uint8Array(live.bytes.buffer).fill(1)
  live.url.searchParams.set('a', '1')
  for (const key of live.map.keys()) key.n = 1
  live.heir.shared.n = 1
  assert.deepEqual([changes, live.bytes[0], live.url.search], [[], 1, '?a=1'])
})

test.run()
