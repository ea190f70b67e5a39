import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const { wait } = api
const test = suite('wait')

for (const seconds of [1.5, 60 * 24 * 60 * 60]) {
  test(
    `gives the subject after ${seconds} seconds and no sooner`,
    onFakeClock(async clock => {
      const settled = []
      wait('done', seconds).then(value => settled.push(value))
      await clock.tickAsync(seconds * 1000 - 1)
      assert.deepEqual(settled, [])
      await clock.tickAsync(1)
      assert.deepEqual(settled, ['done'])
    }),
  )
}

test('a function settles it by resolve or reject', async () => {
  assert.equal(await wait({ a: 0 }, (subject, resolve) => resolve(subject.a)), 0)
  await assert.rejects(
    wait('why', (subject, _, reject) => reject(new Error(subject))),
    /why/,
  )
  assert.equal(await wait(1, async (_, resolve) => resolve(await 'first')), 'first')
})

test(
  'a truthy result settles it, and a falsy one leaves it waiting',
  onFakeClock(async clock => {
    assert.equal(await wait(2, n => n * 2), 4)
    assert.equal(await wait(2, async n => n * 2), 4)
    const waiting = wait(2, (_, resolve) => {
      setTimeout(resolve, 10, 'later')
      return 0
    })
    await clock.tickAsync(10)
    assert.equal(await waiting, 'later')
  }),
)

test('a function that throws or rejects gives a rejection', async () => {
  await assert.rejects(
    wait('{', text => JSON.parse(text)),
    SyntaxError,
  )
  await assert.rejects(
    wait('{', async text => JSON.parse(text)),
    SyntaxError,
  )
})

test.run()
