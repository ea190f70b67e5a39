import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('coming from xassist-object')

test('a chain without patching is pipe', () => {
  assert.deepEqual(
    api.pipe(
      { a: 1 },
      o => api.assign(o, { b: 2 }),
      o => api.map(o, n => n * 2),
      api.values,
    ),
    [2, 4],
  )
})

test('mergeUnique is assignKnown', () => {
  assert.deepEqual(api.assignKnown({ port: 80, name: '' }, { port: '81', name: 7, extra: 1 }), { port: 81, name: '7' })
})

test('clone, toArray and toMapArray are a deep clone, values and entries', () => {
  const subject = { a: [1] }
  api.clone(subject, -1).a.push(2)
  assert.deepEqual([api.values(subject), api.entries(subject)], [[[1]], [['a', [1]]]])
})

test('forEach keeps its name', () => {
  const seen = []
  api.forEach({ a: 1 }, (value, key) => seen.push([key, value]))
  assert.deepEqual(seen, [['a', 1]])
})

test.run()
