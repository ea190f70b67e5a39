import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { clique, diamonds, objectsIn, ring } from '../support/shapes.js'

const { assignDeep, eq, extendDeep, merge } = api
const test = suite('deep merging: shared objects')

for (const [name, combine] of Object.entries({ merge, assignDeep, extendDeep })) {
  test(`${name} makes two objects of one that is held twice`, () => {
    const pool = { size: 3, hosts: [{}] }
    const { read, write } = combine({}, { read: pool, write: pool })
    assert.deepEqual([read, write], [pool, pool])
    assert.ok(read !== write && read.hosts !== write.hosts && read.hosts[0] !== write.hosts[0])
  })

  test(`${name} keeps the sharing once very much has been repeated`, () => {
    for (const value of [diamonds(60), clique(14)]) {
      const copy = combine({}, { value }).value
      assert.ok(objectsIn(copy).size < 120_000)
      assert.equal(eq(copy, value, -1), true)
    }
  })
}

test('up to 100,000 repeats are all copies', () => {
  assert.equal(new Set(merge({}, { rows: Array(100_000).fill({ n: 1 }) }).rows).size, 100_000)
})

test('repeats of a wide object are bounded by their entries', () => {
  const { rows } = merge({}, { rows: Array(50_000).fill(Array(100_000).fill(0)) })
  assert.ok(new Set(rows).size < 200)
})

test('a later source changes one place of a cycle, and not all', () => {
  const { loop } = merge({ loop: ring(1) }, { loop: { label: 2 } })
  assert.deepEqual([loop.label, loop.next.label, loop.next.next === loop.next], [2, 1, true])
})

test('two cycles merge into one', () => {
  const { loop } = merge({ loop: ring(2, 'a') }, { loop: ring(3, 'b') })
  assert.equal(eq(loop, ring(1, 'b'), -1), true)
})

test.run()
