import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { anyKey, forAll, plainRecord } from '../support/generated.js'

const { entries, groupBy, omit, partition, pick } = api
const test = suite('omit, partition and groupBy')

test('omit takes keys in either spelling, and no paths', () => {
  assert.deepEqual(omit({ 1: 'a', 2: 'b', c: { d: 1 } }, [1, '2', 'c.d', 'absent']), { c: { d: 1 } })
  assert.deepEqual(omit(['a', 'b', 'c'], [0, '2', 'length']), ['b'])
  assert.deepEqual(
    omit(
      new Map([
        [1, 'a'],
        ['1', 'b'],
      ]),
      [1],
    ),
    new Map([['1', 'b']]),
  )
  assert.deepEqual(omit(new Set(['a', 'b']), ['a']), new Set(['b']))
})

test('omit makes a copy even when nothing goes', () => {
  const subject = { a: 1 }
  assert.notEqual(omit(subject, []), subject)
})

test('partition calls its test once for each entry', () => {
  let calls = 0
  assert.deepEqual(
    partition([5, 6, 7], () => calls++ % 2),
    [[6], [5, 7]],
  )
  assert.deepEqual(partition(new Set([1, 2]), [2]), [new Set([2]), new Set([1])])
})

test('pick and omit share out the entries, as partition does', () => {
  forAll(plainRecord, fc.array(anyKey), (record, listed) => {
    for (const subject of [record, new Map(Object.entries(record))]) {
      for (const how of [listed, (_, key) => listed.includes(key)]) {
        const [picked, omitted] = [pick(subject, how), omit(subject, how)]
        assert.deepEqual(partition(subject, how), [picked, omitted])
        assert.ok(entries(picked).every(([key]) => listed.includes(key)))
        assert.ok(entries(omitted).every(([key]) => !listed.includes(key)))
        assert.deepEqual(Object.fromEntries([...entries(picked), ...entries(omitted)]), record)
      }
    }
  })
})

test('groupBy always gives lists, in the order of the entries', () => {
  const [a, b, c] = [{ team: { id: 1 } }, { team: { id: '1' } }, null]
  assert.deepEqual(groupBy({ a, b, c }, 'team.id'), { 1: [a, b], undefined: [c] })
  assert.deepEqual(
    groupBy('abA', letter => letter.toLowerCase()),
    { a: ['a', 'A'], b: ['b'] },
  )
})

test('groupBy takes any name for a group', () => {
  for (const name of ['__proto__', 'constructor', 'toString', '_map']) {
    assert.deepEqual(Object.entries(groupBy([1, 2], () => name)), [[name, [1, 2]]])
  }
})

test.run()
