import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainData, plainRecord } from '../support/generated.js'
import { nested, ring, sharedBy } from '../support/shapes.js'

const { eq, merge, mergeBy } = api
const test = suite('mergeBy')

const STRATEGIES = ['replace', 'concat', 'union', 'index', { by: 'a' }]
const lists = (arrays, ...all) => mergeBy({}, { arrays }, ...all.map(list => ({ list }))).list

test('without options it is merge', () => {
  forAll(plainRecord, plainRecord, fc.constantFrom({}, undefined, null), (a, b, options) => {
    assert.deepEqual(mergeBy(a, options, b), merge(a, b))
  })
})

test('leaves its inputs alone and shares nothing with them, whatever the options', () => {
  const resolvers = fc.constantFrom(undefined, (previous, value) => [previous, value])
  forAll(
    fc.array(plainRecord, { maxLength: 4 }),
    fc.constantFrom(...STRATEGIES),
    resolvers,
    (inputs, arrays, resolve) => {
      const before = structuredClone(inputs)
      assert.deepEqual(sharedBy(mergeBy({}, { arrays, resolve }, ...inputs), inputs), [])
      assert.deepEqual(inputs, before)
    },
  )
})

test('joins arrays by each strategy', () => {
  assert.deepEqual(lists('replace', [1, 2], [3]), [3])
  assert.deepEqual(lists('concat', [1], [1, 2], [3]), [1, 1, 2, 3])
  assert.deepEqual(lists('union', [1, 1, { n: [1] }], [{ n: [1] }, 2, 2, Number.NaN], [Number.NaN]), [
    1,
    1,
    { n: [1] },
    2,
    Number.NaN,
  ])
  assert.deepEqual(lists('index', [{ a: 1 }, [1, 2], 3], [{ b: 2 }, [9]], [, , , 4]), [{ a: 1, b: 2 }, [9, 2], 3, 4])
  assert.deepEqual(lists('concat', [1], { a: 1 }, [2]), [2])
})

test('a union of long lists finds every repeat', () => {
  const rows = (from, to) => Array.from({ length: to - from }, (_, n) => ({ user: { id: from + n } }))
  assert.deepEqual(lists('union', rows(0, 3000), rows(2000, 5000)), rows(0, 5000))
})

test('merges the items with one key, and appends those with none', () => {
  const earlier = [{ id: 1, a: 1, kids: [{ id: 7 }] }, { note: 1 }]
  const later = [{ note: 2 }, { id: '1' }, { id: 1, b: 2, kids: [{ id: 7, on: true }] }, 5]
  for (const by of ['id', ['id'], item => item.id]) {
    assert.deepEqual(lists({ by }, earlier, later), [
      { id: 1, a: 1, kids: [{ id: 7, on: true }], b: 2 },
      { note: 1 },
      { note: 2 },
      { id: '1' },
      5,
    ])
  }
  assert.deepEqual(lists({ by: 'day' }, [{ day: new Date(1), a: 1 }], [{ day: new Date(1), b: 2 }]), [
    { day: new Date(1), a: 1, b: 2 },
  ])
})

test('the strategy also holds for arrays as the inputs', () => {
  assert.deepEqual(mergeBy([1], { arrays: 'concat' }, [2], null, [3]), [1, 2, 3])
})

test('replace, when it is named, also holds for arrays as the inputs', () => {
  const last = [{ a: 3 }]
  const result = mergeBy([1, 2], { arrays: 'replace' }, [4, 5, 6], last, null)
  assert.deepEqual([result, sharedBy(result, last)], [last, []])
  assert.deepEqual(mergeBy([1, 2], {}, [3]), [3, 2])
})

test('merging a value with itself changes nothing, unless arrays are concatenated', () => {
  const rows = fc.array(fc.oneof(plainRecord, plainData))
  forAll(rows, fc.constantFrom('replace', 'union', 'index', { by: 'a' }), (list, arrays) => {
    assert.deepEqual(lists(arrays, list, list, structuredClone(list)), list)
  })
})

test('an item without a key is left out only for an equal earlier one', () => {
  assert.deepEqual(lists({ by: 'id' }, ['x', 0], [0, 0, 'y', 'y', 'x']), ['x', 0, 0, 'y', 'y'])
})

test('reads the key of each item once, however many items merge into its array', () => {
  let reads = 0
  const by = row => ++reads && row.id
  const rows = Array.from({ length: 300 }, (_, id) => ({ id: 1, tags: [{ id }] }))
  assert.deepEqual([lists({ by }, [], rows)[0].tags.length, reads], [300, 600])
})

test('skipUndefined lets no undefined replace a value', () => {
  const result = mergeBy(
    { a: 1, b: { c: 2 }, d: 3 },
    { skipUndefined: true },
    { a: undefined, b: { c: undefined }, d: null },
  )
  assert.deepEqual(result, { a: 1, b: { c: 2 }, d: null })
})

test('resolve is asked once wherever both sides have a value, and sees the value so far', () => {
  const calls = []
  const resolve = (...args) => (calls.push(args) && typeof args[1] === 'number' ? args[0] + args[1] : undefined)
  assert.deepEqual(mergeBy({ a: { n: 1 } }, { resolve }, { a: { n: 2 }, b: 5 }, { a: { n: 4 } }), { a: { n: 7 }, b: 5 })
  assert.deepEqual(calls, [
    [{ n: 1 }, { n: 2 }, ['a']],
    [1, 2, ['a', 'n']],
    [{ n: 3 }, { n: 4 }, ['a']],
    [3, 4, ['a', 'n']],
  ])
})

test('ends on cycles, and names its limit', () => {
  const loop = () => {
    const list = [{ a: 1 }]
    list[0].list = list
    return list
  }
  for (const arrays of STRATEGIES) assert.equal(lists(arrays, loop(), loop())[0].a, 1)
  assert.equal(eq(mergeBy(ring(2), { resolve: () => {} }, ring(3)), ring(1), -1), true)
  const deep = levels => nested(levels, 1, item => [item])
  assert.equal(eq(lists('index', deep(1100), deep(1100)), deep(1100), -1), true)
  assert.throws(() => lists('index', deep(5000), deep(5000)), /RangeError: mergeBy: .*1200/)
})

test('refuses wrong options', () => {
  const wrong = [
    1,
    [],
    { array: 1 },
    { arrays: 'toString' },
    { arrays: {} },
    { arrays: { by: true } },
    { arrays: { by: 'a', or: 1 } },
    { skipUndefined: 1 },
    { resolve: 'x' },
  ]
  for (const options of wrong) assert.throws(() => mergeBy({}, options), /^TypeError: mergeBy: expected/)
})

test.run()
