import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainRecord } from '../support/generated.js'
import { bare, ring, sharedBy } from '../support/shapes.js'

const { assignDeep, extendDeep, merge } = api
const test = suite('deep merging')

const isRecord = value => typeof value === 'object' && value !== null && !Array.isArray(value)

/** The rule for two trees, at its plainest. */
function expectedMerge(earlier, later, choose) {
  if (!isRecord(earlier) || !isRecord(later)) return choose(earlier, later)
  const result = new Map(Object.entries(earlier))
  for (const [key, value] of Object.entries(later)) result.set(key, expectedMerge(result.get(key), value, choose))
  return Object.fromEntries(result)
}

const RULES = [
  ['merge', merge, (_, later) => later],
  ['assignDeep', assignDeep, (_, later) => later],
  ['extendDeep', extendDeep, (earlier, later) => earlier ?? later],
]

for (const [name, combine, choose] of RULES) {
  test(`${name} folds its sources in, leaves them alone and shares nothing with them`, () => {
    forAll(plainRecord, fc.array(plainRecord, { maxLength: 3 }), (subject, sources) => {
      const before = structuredClone(sources)
      const result = combine(structuredClone(subject), ...sources)
      assert.deepEqual(
        result,
        sources.reduce((total, source) => expectedMerge(total, source, choose), subject),
      )
      assert.deepEqual(sources, before)
      assert.deepEqual(sharedBy(result, sources), [])
    })
  })

  test(`${name} passes over null and false as sources`, () => {
    assert.deepEqual(combine({ a: 1 }, null, undefined, false, { b: 2 }), { a: 1, b: 2 })
  })

  test(`${name} takes objects without a prototype or from another realm as plain`, () => {
    assert.deepEqual({ ...combine({ a: bare({ x: 1 }) }, runInNewContext('({ a: { y: 2 } })')).a }, { x: 1, y: 2 })
  })

  test(`${name} carries instances whole`, () => {
    for (const value of [
      new Date(5),
      new Map([[1, 2]]),
      new (class {
        x = 1
      })(),
      () => {},
    ]) {
      assert.equal(combine({}, { value }).value, value)
      assert.deepEqual(combine({ value }, { value: { y: 2 } }).value, choose(value, { y: 2 }))
      assert.equal(value.y, undefined)
    }
  })

  test(`${name} keeps a cycle of a source, in a copy`, () => {
    const source = { loop: ring(2) }
    const { loop } = combine({}, source)
    assert.equal(loop.next.next, loop)
    assert.deepEqual(sharedBy(loop, source), [])
  })

  test(`${name} does not let one use of a shared object affect another`, () => {
    const defaults = { retries: 1 }
    assert.deepEqual(combine({}, { a: defaults, b: defaults }, { a: { wait: 2 } }), {
      a: { retries: 1, wait: 2 },
      b: { retries: 1 },
    })
  })

  test(`${name} leaves a source alone that the subject holds too`, () => {
    const source = { options: { a: 1 } }
    assert.deepEqual(combine({ options: source.options }, source, { options: { b: 2 } }), { options: { a: 1, b: 2 } })
    assert.deepEqual(source, { options: { a: 1 } })
  })
}

test('merge leaves its subject alone and shares nothing with it', () => {
  forAll(plainRecord, plainRecord, (subject, source) => {
    const before = structuredClone(subject)
    assert.deepEqual(sharedBy(merge(subject, source), subject), [])
    assert.deepEqual(subject, before)
  })
})

test('merge starts from nothing, and gives a Map for a Map', () => {
  assert.deepEqual(merge(null, { a: 1 }), { a: 1 })
  assert.deepEqual(merge(new Map([['a', { x: 1 }]]), { a: { y: 2 } }), new Map([['a', { x: 1, y: 2 }]]))
})

for (const [name, combine] of RULES.slice(1)) {
  test(`${name} returns the subject, and keeps its nested objects`, () => {
    const db = { port: 1 }
    const subject = { db }
    assert.equal(combine(subject, { db: { host: 'h' } }), subject)
    assert.deepEqual(db, { port: 1, host: 'h' })
  })

  test(`${name} never writes into an inherited object`, () => {
    const parent = { db: { port: 1 } }
    assert.deepEqual(combine(Object.create(parent), { db: { host: 'h' } }).db, { port: 1, host: 'h' })
    assert.deepEqual(parent, { db: { port: 1 } })
  })

  test(`${name} changes nothing when a branch is frozen`, () => {
    const subject = { open: {}, shut: Object.freeze({}) }
    assert.throws(() => combine(subject, { open: { a: 1 }, top: 1, shut: { a: 1 } }), new RegExp(`^TypeError: ${name}`))
    assert.deepEqual(subject, { open: {}, shut: {} })
  })
}

test.run()
