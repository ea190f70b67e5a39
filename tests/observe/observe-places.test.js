import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { record } from './recorder.js'

const test = suite('observe: cycles and parent links')

test("an item's link to its parent is a path only while the item stands elsewhere too", () => {
  const { live, paths, changes } = record({ list: { items: [] } })
  const { list } = live
  for (let id = 0; id < 50; id++) list.items.push({ id, parent: list })
  const pathsOfWrite = () => {
    changes.length = 0
    list.version = {}
    return paths().sort()
  }
  assert.deepEqual(pathsOfWrite(), ['list.version'])
  live.selected = list.items[7]
  assert.deepEqual(pathsOfWrite(), ['list.version', 'selected.parent.version'])
  delete live.list
  assert.deepEqual(pathsOfWrite(), ['selected.parent.version'])
  delete live.selected
  assert.deepEqual(pathsOfWrite(), [])
  live.items = list.items
  assert.equal(pathsOfWrite().length, 50)
})

/** Every path to an object that passes through no object twice. */
function pathsTo(holder, wanted, above = []) {
  if (holder === wanted) return [[]]
  return Object.entries(holder).flatMap(([key, child]) =>
    typeof child === 'object' && child !== holder && !above.includes(child)
      ? pathsTo(child, wanted, [...above, holder]).map(path => [key, ...path])
      : [],
  )
}

test('reports at exactly the paths that an object has, however the links change', () => {
  const SIZE = 7
  const index = fc.noBias(fc.nat(SIZE - 1))
  const step = fc.record({
    from: index,
    key: fc.constantFrom('a', 'b', 'c'),
    to: fc.option(index, { freq: 3 }),
    at: index,
  })
  const property = fc.property(fc.array(step, { maxLength: 150, size: 'max' }), steps => {
    const nodes = Array.from({ length: SIZE }, () => ({}))
    const { live, paths, changes } = record(nodes[0])
    const proxies = nodes.map((node, number) => (number ? Object.assign(live, { a: node }).a : live))
    for (const [count, { from, key, to, at }] of steps.entries()) {
      proxies[from][key] = to === null ? 0 : proxies[to]
      changes.length = 0
      proxies[at].count = count
      const expected = pathsTo(nodes[0], nodes[at]).map(path => [...path, 'count'].join('.'))
      assert.deepEqual(paths().sort(), expected.sort())
    }
  })
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.REPLAY_RUNS ?? 100) })
})

test('an object in a Map that was replaced without the proxy is detached', () => {
  const data = { table: new Map([['k', { n: 0 }]]) }
  const changes = []
  const row = api.observe(data, change => changes.push(change)).table.get('k')
  data.table = {}
  row.n = 1
  assert.deepEqual([row.n, changes], [1, []])
})

test.run()
