// The model is the same run on plain data. The observed data must match it, and so must the replayed copy.
import assert from 'node:assert/strict'
import { types } from 'node:util'
import fc from 'fast-check'
import { suite } from 'uvu'
import { createHistory } from '../../examples/undo/history.js'
import { api } from '../support/api.js'
import { replay } from './recorder.js'

const test = suite('observe: replay')
const { clone, eq, observe } = api

function startingData() {
  const shared = { n: 0, list: [1, { m: 1 }], tags: new Set(['t']) }
  return {
    a: shared,
    list: [{ id: 1 }, shared, { id: 2 }, 3],
    map: new Map(Object.entries({ a: { k: [] }, b: shared.list })),
    set: new Set([1, { member: 1 }]),
    frozen: Object.freeze({ inner: { n: 1 } }),
    when: new Date(0),
    bytes: new Uint8Array([3, 1, 2, 0]),
  }
}

const FRESH = [() => ({}), () => [0, { x: 1 }], () => new Map([['a', {}]]), () => new Set([2]), () => new Date(5)]
const PRIMITIVES = [0, 1, 'x', null, undefined, Number.NaN]
const KEYS = ['a', 'b', 'list', 'length', '__x']
const pick = (list, n) => list[n % list.length]
const byType = (a, b) => (typeof a).localeCompare(typeof b)

const attributes = { writable: true, configurable: true }
const WRITES = {
  Object: [
    (o, n, v) => Reflect.set(o, pick(KEYS, n), v),
    (o, n, v) => Reflect.set(o, pick(KEYS, n), v),
    (o, n) => Reflect.deleteProperty(o, pick(KEYS, n)),
    (o, n, value) => Reflect.defineProperty(o, pick(KEYS, n), { ...attributes, value, enumerable: n % 3 > 0 }),
  ],
  Array: [
    (list, n, v) => Reflect.set(list, n % 6, v),
    (list, n) => Reflect.deleteProperty(list, n % 4),
    (list, n) => Reflect.set(list, 'length', n % 5),
    (list, n, value) => Object.defineProperty(list, n % 5, { ...attributes, value, enumerable: true }),
    (list, n, v) => list.push(v, n),
    (list, _, v) => list.unshift(v),
    (list, n, v) => list.splice(n % 3, n % 2, v),
    (list, n, v) => list.fill(v, n % 4),
    (list, n) => list.copyWithin(0, n % 3),
    list => list.pop(),
    list => list.shift(),
    list => list.reverse(),
    list => list.sort(byType),
  ],
  Map: [(map, n, v) => map.set(pick([...KEYS, 1], n), v), (map, n) => map.delete(pick(KEYS, n)), map => map.clear()],
  Set: [(set, _, v) => set.add(v), (set, n) => set.delete(pick([...set, 0], n)), set => set.clear()],
  Date: Object.getOwnPropertyNames(Date.prototype)
    .filter(name => name.startsWith('set'))
    .map(name => (date, n) => date[name](n % 12)),
  Uint8Array: [
    (bytes, n) => Reflect.set(bytes, n % 4, n),
    (bytes, n) => bytes.fill(n, 2),
    (bytes, n) => bytes.set([n], 1),
    bytes => bytes.copyWithin(0, 2),
    bytes => bytes.reverse(),
    bytes => bytes.sort(),
  ],
}

const isObject = value => typeof value === 'object' && value !== null
const childrenOf = value => (value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value))

function everyObject(root) {
  const found = new Set([root])
  for (const value of found) for (const child of childrenOf(value).filter(isObject)) found.add(child)
  return found
}

/** Makes the steps of a run on one root. `held` are references taken earlier, attached or not. */
function runner(root, allowsCycles) {
  const held = [root]
  const descend = route => route.reduce((at, n) => pick([...childrenOf(at).filter(isObject), at], n), root)
  return ({ route, from, op, n, source }) => {
    const target = from % 3 ? descend(route) : pick(held, from)
    held.push(target)
    const other = pick(held, source)
    const closesCycle = !allowsCycles && everyObject(other).has(target)
    const values = [pick(PRIMITIVES, n), pick(FRESH, n)(), ...(closesCycle ? [] : [other, { inside: [other] }])]
    pick(WRITES[target.constructor.name], op)(target, n, pick(values, source >> 4))
  }
}

const number = fc.noBias(fc.nat(9999))
const step = fc.record({
  route: fc.array(number, { maxLength: 4 }),
  from: number,
  op: number,
  n: number,
  source: number,
})
const runs = fc.array(step, { minLength: 1, maxLength: 120, size: 'max' })

function checkRuns(allowsCycles, toReplay) {
  const property = fc.property(runs, steps => {
    const model = startingData()
    const data = startingData()
    const copy = clone(data, -1)
    const live = observe(data, change => replay(copy, toReplay(change)))
    const onModel = runner(model, false)
    const onLive = runner(live, allowsCycles)
    for (const one of steps) {
      if (!allowsCycles) onModel(one)
      onLive(one)
      assert.ok(eq(copy, data, -1), 'the replayed copy equals the data')
    }
    // Uncopied changes tie the copy to the data, so that replaying a Set replaces it there too.
    if (!allowsCycles) assert.ok(eq(data, model, -1), 'the data equals the model')
    assert.deepEqual([...everyObject(data)].filter(types.isProxy), [])
  })
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.REPLAY_RUNS ?? 60) })
}

test('copies of the changes rebuild the data, whatever moves or is shared', () => {
  checkRuns(false, change => clone(change, -1))
})

test('the changes themselves rebuild the data, cycles included', () => {
  checkRuns(true, change => change)
})

test('the changes alone undo and redo any run', () => {
  const property = fc.property(runs, steps => {
    const data = startingData()
    const { edit, undo, redo } = createHistory(data)
    const states = [clone(data, -1)]
    for (const one of steps.slice(0, 30)) {
      // An assignment cannot make a property enumerable again, so none is hidden here.
      const n = one.op % 4 === 3 ? one.n * 3 + 1 : one.n
      edit(live => runner(live, false)({ ...one, n }))
      states.push(clone(data, -1))
    }
    for (const state of states.slice(0, -1).reverse()) {
      undo()
      assert.deepEqual(data, state)
    }
    for (const state of states.slice(1)) {
      redo()
      assert.deepEqual(data, state)
    }
  })
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.REPLAY_RUNS ?? 60) })
})

test.run()
