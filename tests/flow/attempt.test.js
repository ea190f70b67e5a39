import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { attempt } = api
const test = suite('attempt')

const subject = { a: 1 }
const error = new Error('failed')
const throwing = () => {
  throw error
}
const rejecting = async () => throwing()

test('gives the result, at once', () => {
  for (const result of [0, null, undefined, { then: 1 }])
    assert.equal(
      attempt(subject, () => result, assert.fail),
      result,
    )
  assert.deepEqual(
    attempt(subject, (...args) => args),
    [subject],
  )
})

test('gives undefined, or what onError makes of the error and the subject', async () => {
  assert.equal(attempt(subject, throwing), undefined)
  assert.equal(await attempt(subject, rejecting, null), undefined)
  assert.deepEqual(
    attempt(subject, throwing, (...args) => args),
    [error, subject],
  )
  assert.deepEqual(await attempt(subject, rejecting, (...args) => args), [error, subject])
  assert.equal(
    await attempt(
      subject,
      () => ({ then: (_, reject) => reject(error) }),
      reason => reason,
    ),
    error,
  )
})

test('final replaces the result, after success or failure', async () => {
  for (const fn of [() => 5, throwing, async () => 5, rejecting]) {
    assert.equal(await attempt(subject, fn, undefined, true), subject)
    assert.deepEqual(
      await attempt(
        subject,
        fn,
        () => 6,
        (...args) => args,
      ),
      [subject],
    )
  }
  assert.equal(
    attempt(subject, () => 5, undefined, false),
    5,
  )
})

test('final waits for an async function and its handler', async () => {
  const order = []
  const later = name => async () => order.push(await name)
  await attempt(
    subject,
    () => later('fn')().then(throwing),
    later('onError'),
    () => order.push('final'),
  )
  assert.deepEqual(order, ['fn', 'onError', 'final'])
})

test('an error of onError or final is not swallowed', async () => {
  assert.throws(() => attempt(subject, throwing, throwing), error)
  assert.throws(() => attempt(subject, () => 1, assert.fail, throwing), error)
  await assert.rejects(attempt(subject, rejecting, throwing), error)
})

test.run()
