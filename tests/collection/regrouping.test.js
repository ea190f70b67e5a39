import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare } from '../support/shapes.js'

const { join, keyBy, split } = api
const test = suite('keyBy, join and split')

test('keyBy takes a path, a function or nothing', () => {
  const row = { user: { id: 'p' }, tags: ['t'] }
  for (const how of ['user.id', ['user', 'id'], value => value.user.id]) assert.deepEqual(keyBy([row], how), { p: row })
  assert.deepEqual(keyBy([row], 'tags[0]'), { t: row })
  assert.deepEqual(keyBy([['k', 1]], 0), { k: ['k', 1] })
  assert.deepEqual(keyBy(new Set(['a', 2])), { a: 'a', 2: 2 })
})

test('keyBy keeps the last value for a key', () => {
  assert.deepEqual(keyBy({ x: { id: 1, n: 1 }, y: { id: 1, n: 2 } }, 'id'), { 1: { id: 1, n: 2 } })
})

test('keyBy turns any key into text', () => {
  assert.deepEqual(keyBy([null, { id: null }], 'id'), { undefined: null, null: { id: null } })
  assert.deepEqual(
    keyBy([1], () => bare()),
    { '[object Object]': 1 },
  )
  assert.deepEqual(Object.keys(keyBy([{}], () => ['__proto__'])), ['__proto__'])
})

test('join lists the values under each key of the subject, falsy ones too', () => {
  assert.deepEqual(join({ x: 0, y: 1, z: 2 }, { x: null, extra: 1 }, null, { x: '', y: undefined }), {
    x: [0, null, ''],
    y: [1, undefined],
    z: 2,
  })
})

test('join concatenates lists by one level, into a new list', () => {
  const subject = { x: [1, [2]] }
  assert.deepEqual(join(subject, { x: [[3]] }, { x: 'ab' }), { x: [1, [2], [3], 'ab'] })
  assert.deepEqual(subject, { x: [1, [2]] })
})

test('join keeps the kind of its subject', () => {
  assert.deepEqual(join([1, 2], [3]), [[1, 3], 2])
  assert.deepEqual(join(new Map([['a', 1]]), { a: 2 }, new Map([['a', 3]])), new Map([['a', [1, 2, 3]]]))
})

test('split makes as many objects as the longest list has values', () => {
  assert.deepEqual(split({ x: [1], y: [0, undefined], z: [] }), [{ x: 1, y: 0 }, { y: undefined }])
  assert.deepEqual(split(new Map([['x', new Uint8Array([1, 2])]])), [{ x: 1 }, { x: 2 }])
})

test('split passes over values that are not lists', () => {
  assert.deepEqual(split({ text: 'ab', none: null, like: { length: 1, 0: 1 }, n: 1 }), [])
})

test('split adds to the objects of a target', () => {
  const target = [{ id: 1 }]
  assert.equal(split({ x: [1, 2] }, target), target)
  assert.deepEqual(target, [{ id: 1, x: 1 }, { x: 2 }])
})

test('split undoes join', () => {
  const rows = [
    { x: 1, y: 0 },
    { x: 2, y: null },
  ]
  assert.deepEqual(split(join(...rows)), rows)
})

test.run()
