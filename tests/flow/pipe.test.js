import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { pipe } = api
const test = suite('pipe')

test('passes each result, and nothing else, to the next function', () => {
  assert.deepEqual(
    pipe(
      '10',
      Number.parseInt,
      n => n + 1,
      (...args) => args,
    ),
    [11],
  )
  assert.equal(
    pipe(
      1,
      () => undefined,
      value => value,
    ),
    undefined,
  )
  assert.equal(pipe(1), 1)
})

test('runs no step when one is not a function', () => {
  assert.throws(() => pipe(1, assert.fail, null), /^TypeError: pipe/)
})

test.run()
