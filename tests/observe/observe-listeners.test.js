import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe: listeners and layers')
const { observe, trap, untrap } = api
const noNegatives = subject => trap(subject, value => !(value < 0), 'Negative')

for (const [order, stack] of Object.entries({
  'a trap under an observer': (data, listener) => observe(noNegatives(data), listener),
  'a trap over an observer': (data, listener) => noNegatives(observe(data, listener)),
})) {
  test(`${order}: a refused assignment changes and reports nothing`, () => {
    const data = { n: 0, kid: { list: [] } }
    const paths = []
    const live = stack(data, ({ path }) => paths.push(path.join('.')))
    assert.throws(() => Object.assign(live, { n: -1 }), /Negative/)
    assert.equal(data.n, 0)
    live.n = 1
    live.kid.list.push(1)
    assert.deepEqual(paths, ['n', 'kid.list.0'])
    assert.equal(untrap(live), data)
  })

  test(`${order}: a Map still works`, () => {
    const paths = []
    const live = stack(new Map(), ({ path }) => paths.push(path))
    live.set('a', {}).get('a').n = 1
    assert.deepEqual([live.size, paths], [1, [['a'], ['a', 'n']]])
  })
}

test('reports what a trap writes to its target', () => {
  const addUp = (value, _, target) => Object.assign(target, { total: target.total + value })
  const { live, copy } = mirrored({ tally: trap({ total: 0 }, addUp, undefined, 'a') })
  live.tally.a = 4
  assert.deepEqual(copy, { tally: { total: 4, a: 4 } })
})

test('a stored trap keeps working wherever it moves', () => {
  const data = { a: noNegatives({}), plain: {} }
  const { live, changes } = record(data)
  live.b = live.a
  live.plain = noNegatives(live.plain)
  assert.equal(data.b, data.a)
  assert.throws(() => Object.assign(live.plain, { n: -1 }), /Negative/)
  data.plain.n = 1
  assert.equal(changes.length, 1)
})

test('two observers stack, and both hear each change once', () => {
  const inner = record({ list: [{}], map: new Map([['a', {}]]), set: new Set() })
  const outer = record(inner.live)
  outer.live.list.push(outer.live.map.get('a'))
  outer.live.list[0].n = 1
  outer.live.set.add(1)
  outer.live.map.set('b', 1)
  assert.deepEqual(outer.paths(), ['list.1', 'list.0.n', 'set', 'map.b'])
  assert.deepEqual(inner.changes, outer.changes)
})

test('a write by the listener is reported after the changes that are waiting', () => {
  const order = []
  const live = observe({ list: [] }, ({ path }) => {
    order.push(path.join('.'))
    if (path[1] === 0) live.size = live.list.length
    order.push('returned')
  })
  live.list.push('a', 'b')
  assert.deepEqual(order, ['list.0', 'returned', 'list.1', 'returned', 'size', 'returned'])
  assert.equal(live.size, 2)
})

test('a listener that throws gets every change, and the writer gets its first error', () => {
  const data = [1, 2]
  let calls = 0
  const live = observe(data, () => {
    throw new Error(`call ${++calls}`)
  })
  assert.throws(() => live.reverse(), /call 1/)
  assert.deepEqual(data, [2, 1])
  assert.throws(() => live.push(3), /call 3/)
})

test('reports nothing once its signal aborts, and goes on working', () => {
  const controller = new AbortController()
  const data = { list: [], kid: {} }
  let calls = 0
  const live = observe(data, () => controller.abort(++calls), { signal: controller.signal })
  live.list.push(1, 2)
  live.copy = { of: live.kid }
  assert.equal(calls, 1)
  assert.equal(data.copy.of, data.kid)
})

test('keeps no detached object alive, even one whose child stays', async () => {
  const live = observe({ parent: { child: {} }, set: new Set([{ child: {} }]) }, () => {})
  const detach = () => {
    const [member] = live.set
    const gone = [live.parent, member]
    live.kept = gone.map(holder => holder.child)
    delete live.parent
    live.set.clear()
    return gone.map(holder => new WeakRef(untrap(holder)))
  }
  const references = detach()
  await setTimeout(0)
  globalThis.gc()
  assert.deepEqual(
    references.map(reference => reference.deref()),
    [undefined, undefined],
  )
  assert.equal(live.kept.length, 2)
})

/** Ways to call a function on each write to `n`. */
const LISTENING = {
  observe: listener => observe({ n: 0 }, listener),
  watch(listener) {
    const subject = { n: 0 }
    api.watch(subject, 'n', listener)
    return subject
  },
}

for (const [name, listen] of Object.entries(LISTENING)) {
  test(`${name}: a chain of 100,000 writes by the listener is a RangeError, and the object goes on working`, () => {
    let left = 99_999
    let calls = 0
    const live = listen(() => ++calls && left-- > 0 && live.n++)
    live.n++
    left = 100_000
    assert.throws(() => live.n++, new RegExp(`^RangeError: ${name}: a listener keeps writing .* 100000 `))
    calls = 0
    live.n++
    assert.deepEqual([calls, live.n], [1, 200_002])
  })
}

// Both functions have the same queue, and `watch` fills it with less work.
test('a chain that branches is stopped at about a million calls, however widely it branches', () => {
  const subject = { n: 0 }
  for (let count = 0; count < 300; count++) api.watch(subject, 'n', () => subject.n < 5000 && subject.n++)
  assert.throws(() => subject.n++, /^RangeError: watch: .* 1000000 /)
  assert.ok(subject.n > 3333 && subject.n < 5000)
})

test('many writes by the listener are no chain', () => {
  const live = observe({ list: Array(110_000).fill(0), count: 0 }, ({ path }) => path[0] === 'list' && live.count++)
  live.list.fill(1)
  assert.equal(live.count, 110_000)
})

test.run()
