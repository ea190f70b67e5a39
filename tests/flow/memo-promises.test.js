import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'
import { inFreshProcess } from '../support/fresh-process.js'

const { memo } = api
const test = suite('memo: promises and thenables')

class Task {
  #promise
  constructor(promise) {
    this.#promise = promise
  }
  then(onFulfilled, onRejected) {
    return this.#promise.then(onFulfilled, onRejected)
  }
  catch(onRejected) {
    return this.#promise.catch(onRejected)
  }
  unwrap() {
    return this.#promise
  }
}

const KINDS = {
  'a promise': promise => promise,
  'a thenable with private fields': promise => new Task(promise),
  'a frozen thenable': promise =>
    Object.freeze({ then: promise.then.bind(promise), catch: promise.catch.bind(promise) }),
}

for (const [kind, wrap] of Object.entries(KINDS)) {
  test(`forgets ${kind} that rejects`, async () => {
    let runs = 0
    const load = memo(() => wrap(++runs < 3 ? Promise.reject(new Error('down')) : Promise.resolve(runs)))
    await assert.rejects(async () => load(), /down/)
    assert.equal(await load().catch(error => error.message), 'down')
    assert.deepEqual([await load(), await load()], [3, 3])
  })

  test(
    `starts the time of ${kind} when its value arrives`,
    onFakeClock(async clock => {
      let runs = 0
      const load = memo(() => wrap(new Promise(resolve => setTimeout(resolve, 3000, ++runs))), 2)
      const first = load()
      first.then(() => {})
      for (const wait of [2500, 2000]) {
        await clock.tickAsync(wait)
        assert.equal(load(), first)
      }
      assert.equal(await load(), 1)
      await clock.tickAsync(500)
      assert.notEqual(load(), first)
    }),
  )
}

test('keeps the other members of a result', () => {
  const promise = Object.assign(Promise.resolve(), { cancel: () => 'cancelled' })
  assert.equal(memo(() => promise)().cancel(), 'cancelled')
  const task = memo(() => new Task(promise))()
  assert.deepEqual([task instanceof Task, task.constructor, task.unwrap() === promise], [true, Task, true])
})

test(
  'a rejection is reported once if nobody handles it, and otherwise not',
  inFreshProcess(async ({ assert, require }) => {
    const { memo, wait } = require('dotscore')
    const reported = []
    process.on('unhandledRejection', reason => reported.push(reason))
    const load = memo(reason => Promise.reject(reason))
    load('ignored')
    load('ignored')
    load('handled').catch(() => {})
    await wait({}, 0)
    assert.deepEqual(reported, ['ignored'])
  }),
)

test.run()
