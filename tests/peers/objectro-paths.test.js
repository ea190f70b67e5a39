import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { at, setAt } = api
const test = suite('coming from the paths of objectro')

test('get is at', () => {
  assert.deepEqual([at({ a: [{ b: 0 }] }, 'a[0].b', 9), at({}, 'a[0].b', 9)], [0, 9])
})

test('set is setAt', () => {
  assert.deepEqual(setAt({}, 'a[0].b', 1), { a: [{ b: 1 }] })
})

test.run()
