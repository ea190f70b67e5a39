import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('coming from the object module of amd-utils')

const ages = () => ({ ann: 41, bo: 9 })
const isAdult = age => age >= 18

test('contains, matches and size are has, contains and len', () => {
  assert.deepEqual([api.has(ages(), 9), api.contains(ages(), { bo: 9 }), api.len(ages())], [true, true, 2])
})

test('equals and deepEquals are eq', () => {
  assert.deepEqual(
    [api.eq(ages(), ages()), api.eq([ages()], [ages()]), api.eq([ages()], [ages()], -1)],
    [true, false, true],
  )
})

test('mixIn, deepMixIn, fillIn and deepFillIn are assign, assignDeep, extend and extendDeep', () => {
  const results = [api.assign, api.assignDeep, api.extend, api.extendDeep].map(
    mix => mix({ db: { a: 1, b: 1 } }, { db: { b: 2, c: 2 } }).db,
  )
  assert.deepEqual(results, [
    { b: 2, c: 2 },
    { a: 1, b: 2, c: 2 },
    { a: 1, b: 1 },
    { a: 1, b: 1, c: 2 },
  ])
})

test('filter, pick, reject and find are pick, omit and findValue', () => {
  assert.deepEqual(
    [api.pick(ages(), isAdult), api.pick(ages(), ['bo']), api.omit(ages(), isAdult)],
    [{ ann: 41 }, { bo: 9 }, { bo: 9 }],
  )
  assert.equal(api.findValue(ages(), isAdult), 41)
})

test('get, has, set, unset and namespace are the path functions', () => {
  const app = api.setAt({}, 'a.b', 1)
  assert.deepEqual([api.at(app, 'a.b'), api.hasAt(app, 'a.b'), api.deleteAt(app, 'a.b')], [1, true, true])
  api.ensureAt(app, 'a.c').d = 2
  assert.deepEqual(app, { a: { c: { d: 2 } } })
})

test('forOwn, max and min are forEach, maxBy and minBy', () => {
  const seen = []
  api.forEach(ages(), (_, name) => seen.push(name) && false)
  assert.deepEqual([seen, api.maxBy(ages()), api.minBy(ages()), api.maxBy(ages(), age => -age)], [['ann'], 41, 9, 9])
})

test('the other names are the same', () => {
  const seen = []
  api.forIn(Object.create(ages()), age => seen.push(age))
  assert.deepEqual(
    [seen, api.values(ages()), api.keys(ages())],
    [
      [41, 9],
      [41, 9],
      ['ann', 'bo'],
    ],
  )
  assert.deepEqual(
    [api.every(ages(), isAdult), api.some(ages(), isAdult), api.reduce(ages(), (sum, age) => sum + age)],
    [false, true, 50],
  )
  assert.deepEqual(api.map(ages(), isAdult), { ann: true, bo: false })
  assert.deepEqual(api.pluck(api.merge({ a: { n: 1 } }, { a: { m: 2 }, b: { n: 3 } }), 'n'), { a: 1, b: 3 })
})

test.run()
