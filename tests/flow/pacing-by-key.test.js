import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import FakeTimers from '@sinonjs/fake-timers'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'
import { inFreshProcess } from '../support/fresh-process.js'
import { forAll } from '../support/generated.js'

const test = suite('pacing by key')

const calls = fc.array(fc.record({ wait: fc.nat(25), key: fc.nat(2) }), { maxLength: 30, size: 'max' })
const edges = fc.record({ leading: fc.boolean(), trailing: fc.boolean(), maxWait: fc.nat(40) }, { requiredKeys: [] })

/** Makes the calls, and returns `[step, time]` for each run, for each key. */
function play(makeWrapper, steps) {
  const clock = FakeTimers.install({ now: 1e6, toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  try {
    const runs = [[], [], []]
    const paced = makeWrapper((key, step) => runs[key].push([step, clock.now]))
    for (const [step, { wait, key }] of steps.entries()) {
      clock.tick(wait)
      paced(key, step)
    }
    clock.runAll()
    return runs
  } finally {
    clock.uninstall()
  }
}

for (const name of ['debounce', 'throttle']) {
  const pace = api[name]

  test(`${name} paces each key as a wrapper of its own would`, () => {
    forAll(calls, edges, (steps, options) => {
      const separately = fn => {
        const wrappers = [0, 1, 2].map(() => pace(fn, 20, options))
        return (key, step) => wrappers[key](key, step)
      }
      assert.deepEqual(
        play(fn => pace(fn, 20, { ...options, key: key => key }), steps),
        play(separately, steps),
      )
    })
  })

  test(
    `${name} flushes, cancels and reports all keys`,
    onFakeClock(async clock => {
      const paced = pace((key, n) => key + n, 10, { key: key => key, promise: true, leading: false })
      const flushed = [paced('a', 1), paced('b', 2), paced('a', 3)]
      assert.deepEqual([paced.pending(), paced.flush(), paced.pending()], [true, 'b2', false])
      assert.deepEqual(await Promise.all(flushed), ['a3', 'b2', 'a3'])
      const cancelled = [paced('c', 1), paced('d', 1)]
      paced.cancel()
      assert.deepEqual([paced.pending(), clock.countTimers()], [false, 0])
      for (const result of cancelled) await assert.rejects(result, { name: 'AbortError' })
    }),
  )

  test(
    `${name} gives key the call's this, and adds one listener to a signal`,
    onFakeClock(clock => {
      const controller = new AbortController()
      let runs = 0
      const save = pace(() => runs++, 10, {
        leading: false,
        signal: controller.signal,
        key() {
          return this
        },
      })
      const owners = Array.from({ length: 20 }, () => ({ save }))
      for (const owner of [...owners, ...owners]) owner.save()
      assert.equal(getEventListeners(controller.signal, 'abort').length, 1)
      clock.runAll()
      for (const owner of owners) owner.save()
      controller.abort()
      assert.deepEqual([runs, clock.countTimers(), getEventListeners(controller.signal, 'abort')], [20, 0, []])
    }),
  )

  test(`${name} throws for a key that is not a function`, () => {
    assert.throws(() => pace(() => {}, 10, { key: 'id' }), new RegExp(`^TypeError: ${name}: .*key`))
  })
}

test(
  'an idle key is forgotten',
  inFreshProcess(
    async ({ assert, require }) => {
      const { debounce, throttle, wait } = require('dotscore')
      const wrappers = [debounce, throttle].flatMap(pace =>
        [undefined, true].map(leading => pace(() => {}, 1, { leading, key: key => key })),
      )
      const keys = wrappers.map(paced => {
        const key = {}
        paced(key)
        return new WeakRef(key)
      })
      // Each timer starts only when the one before it has ended.
      for (let turn = 0; turn < 6; turn++) await wait({}, 0.003)
      globalThis.gc()
      assert.deepEqual([keys.filter(key => key.deref()), wrappers.some(paced => paced.pending())], [[], false])
    },
    ['--expose-gc'],
  ),
)

test.run()
