import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainData, plainRecord } from '../support/generated.js'
import { sharedBy } from '../support/shapes.js'

const { assignBy, clone, mergeBy, observe } = api
const test = suite('assignBy')

const STRATEGIES = ['replace', 'concat', 'union', 'index', { by: 'a' }]
const options = fc.record(
  {
    arrays: fc.constantFrom(...STRATEGIES),
    skipUndefined: fc.boolean(),
    resolve: fc.constantFrom(
      (previous, value, path) => (path.length > 1 ? [previous, value] : undefined),
      (previous, value) => (typeof value === 'object' ? undefined : [previous]),
      previous => (Array.isArray(previous) ? previous : undefined),
    ),
  },
  { requiredKeys: [] },
)
const arrays = fc.array(fc.oneof(plainRecord, plainData), { maxLength: 4 })
const documents = fc.record(
  { rows: arrays, part: fc.record({ rows: arrays, more: plainRecord }), any: plainData },
  { noNullPrototype: true },
)

function agreesWithMergeBy(inputs, options) {
  const [subject, ...sources] = clone(inputs, -1)
  const expected = mergeBy(subject, options, ...sources)
  assert.equal(assignBy(subject, options, ...sources), subject)
  assert.deepEqual([subject, sources, sharedBy(subject, sources)], [expected, inputs.slice(1), []])
}

test('makes the subject what mergeBy returns, and leaves the sources alone', () => {
  forAll(fc.array(documents, { minLength: 1, maxLength: 4 }), options, agreesWithMergeBy)
  forAll(fc.array(arrays, { minLength: 1, maxLength: 3 }), fc.constantFrom(...STRATEGIES), (inputs, arrays) =>
    agreesWithMergeBy(inputs, { arrays }),
  )
})

test('keeps the identity of the arrays and the items that it merges', () => {
  const row = { id: 1 }
  const rows = [row]
  assignBy({ rows }, { arrays: { by: 'id' } }, { rows: [{ id: 2 }, { id: 1, a: 1 }] }, { rows: [{ id: 2, b: 2 }] })
  assert.deepEqual([row, rows], [{ id: 1, a: 1 }, [row, { id: 2, b: 2 }]])
})

test('does not change an array that a source holds too', () => {
  const tags = ['a']
  assert.deepEqual([assignBy({ tags }, { arrays: 'concat' }, { tags }), tags], [{ tags: ['a', 'a'] }, ['a']])
})

test('changes nothing when it throws', () => {
  const source = { n: 2, tags: ['b'], last: 2 }
  const resolve = (_, __, [key]) => (key === 'last' ? assert.fail('stop') : undefined)
  const open = { n: 1, tags: ['a'], last: 1 }
  assert.throws(() => assignBy(open, { arrays: 'concat', resolve }, source), /stop/)
  const locked = { n: 1, tags: Object.freeze(['a']), last: 1 }
  assert.throws(() => assignBy(locked, { arrays: 'concat' }, source), /^TypeError: assignBy: .*writable/)
  assert.deepEqual([open, locked], Array(2).fill({ n: 1, tags: ['a'], last: 1 }))
  const sealed = Object.seal([1, 2])
  assert.throws(() => assignBy(sealed, { arrays: 'replace' }, [3]), /^TypeError: assignBy: .*writable/)
  assert.deepEqual(sealed, [1, 2])
})

test("gives a class's setter the merged array", () => {
  const given = []
  class Post {
    get tags() {
      return ['a']
    }
    set tags(tags) {
      given.push(tags)
    }
  }
  assignBy(new Post(), { arrays: 'union' }, { tags: ['a', 'b'] })
  assert.deepEqual(given, [['a', 'b']])
})

test('an observer hears only of what was added', () => {
  const paths = []
  const live = observe({ tags: ['a'] }, change => paths.push(change.path))
  assignBy(live, { arrays: 'union' }, { tags: ['a', 'b'] })
  assert.deepEqual(paths, [['tags', 1]])
})

test("writes through the nested proxies of another library's store", () => {
  const written = []
  const reactive = data =>
    new Proxy(data, {
      get: (target, key) => (typeof target[key] === 'object' ? reactive(target[key]) : target[key]),
      set: (target, key, value) => written.push(key) && Reflect.set(target, key, value),
    })
  assignBy(reactive({ db: { port: 1, tags: ['a'] } }), { arrays: 'concat' }, { db: { port: 2, tags: ['b'] } })
  assert.deepEqual(written, ['port', '1'])
})

test('ends on cycles through arrays', () => {
  const loop = () => {
    const rows = [{ a: 1 }]
    rows[0].rows = rows
    return { rows }
  }
  for (const arrays of STRATEGIES) {
    assert.equal(assignBy(loop(), { arrays, resolve: () => {} }, loop(), loop()).rows[0].rows[0].a, 1)
  }
})

test('throws for a wrong argument', () => {
  for (const args of [
    [1, {}],
    [{}, { array: 1 }],
    [{}, { arrays: 'zip' }],
    [{}, { resolve: 1 }],
    [{}, {}, 'text'],
  ]) {
    assert.throws(() => assignBy(...args), /^TypeError: assignBy: expected/)
  }
})

test('merges two values that one source has for the same key', () => {
  const source = new Map().set(1, { a: 1 }).set('1', { b: 2 })
  assert.deepEqual(api.assignBy({}, {}, source), { 1: { a: 1, b: 2 } })
  assert.deepEqual(api.assignDeep({}, source), { 1: { a: 1, b: 2 } })
})

test.run()
