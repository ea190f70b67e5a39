import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { runInNewContext } from 'node:vm'
import FakeTimers from '@sinonjs/fake-timers'
import fc from 'fast-check'
import lodash from 'lodash'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'
import { inFreshProcess } from '../support/fresh-process.js'
import { forAll } from '../support/generated.js'

const test = suite('the options of debounce and throttle')

/** A wrapper of a function that records its argument and returns it. */
function recording(pace, options) {
  const runs = []
  const paced = pace(
    value => {
      runs.push(value)
      return value
    },
    100,
    options,
  )
  return { paced, runs }
}

/** Plays steps on a wrapper, and gives `[step, time]` for each run. A blocked wait gives timers no turn. */
function play(makeWrapper, steps) {
  const clock = FakeTimers.install({ now: 1e6, toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  try {
    const runs = []
    const paced = makeWrapper(step => runs.push([step, clock.now]))
    steps.forEach(({ wait, isBlocked, action }, step) => {
      if (isBlocked) clock.setSystemTime(clock.now + wait)
      else clock.tick(wait)
      if (action === 'call') paced(step)
      else paced[action]()
    })
    clock.runAll()
    return runs
  } finally {
    clock.uninstall()
  }
}

// lodash keeps the timers and the clock that it finds, so this one looks them up at each call.
const peer = lodash.runInContext({
  Date: { now: () => Date.now() },
  setTimeout: (...args) => setTimeout(...args),
  clearTimeout: timer => clearTimeout(timer),
})

const stepsOf = (...actions) =>
  fc.array(
    fc.record({
      wait: fc.oneof(fc.nat(12), fc.nat(45)),
      isBlocked: fc.nat(5).map(n => n === 3),
      action: fc.constantFrom(...actions),
    }),
    { maxLength: 40, size: 'max' },
  )
const edges = fc
  .record({ leading: fc.boolean(), trailing: fc.boolean(), maxWait: fc.nat(50) }, { requiredKeys: [] })
  .filter(options => Object.keys(options).length > 0)

for (const name of ['debounce', 'throttle']) {
  const pace = api[name]

  test(`${name} runs when lodash's does`, () => {
    forAll(fc.nat(20), edges, stepsOf('call', 'call', 'call', 'call', 'call', 'cancel'), (ms, options, steps) => {
      assert.deepEqual(
        play(fn => pace(fn, ms, options), steps),
        play(fn => peer[name](fn, ms, options), steps),
      )
    })
  })

  test(`${name} keeps its timing when no edge is named`, () => {
    const options = { promise: true, signal: new AbortController().signal, leading: undefined, maxWait: undefined }
    forAll(stepsOf('call', 'call', 'call', 'flush', 'cancel'), steps => {
      assert.deepEqual(
        play(fn => pace(fn, 10, options), steps),
        play(fn => pace(fn, 10), steps),
      )
    })
  })

  test(
    `${name} tells whether a call is waiting`,
    onFakeClock(clock => {
      for (const options of [undefined, { leading: true }]) {
        const { paced } = recording(pace, options)
        assert.equal(paced.pending(), false)
        for (const end of [paced.flush, paced.cancel, () => clock.tick(100)]) {
          paced(1)
          paced(2)
          assert.equal(paced.pending(), true)
          end()
          assert.equal(paced.pending(), false)
        }
      }
    }),
  )

  test(
    `${name} has nothing to flush without a trailing edge`,
    onFakeClock(clock => {
      const { paced, runs } = recording(pace, { leading: true, trailing: false })
      paced(1)
      paced(2)
      assert.deepEqual([paced.pending(), paced.flush()], [false, undefined])
      paced(3)
      clock.runAll()
      assert.deepEqual(runs, [1])
    }),
  )

  test(
    `${name} does not hold a call when the clock is set back`,
    onFakeClock(clock => {
      const { paced, runs } = recording(pace, { leading: false })
      clock.tick(1e6)
      paced(1)
      clock.setSystemTime(0)
      clock.tick(100)
      assert.deepEqual(runs, [1])
    }),
  )

  test(
    `${name} leads a burst even when its delay never ends`,
    onFakeClock(clock => {
      const runs = []
      const once = pace(n => runs.push(n), Infinity, { leading: true })
      once(1)
      once(2)
      clock.tick(2 ** 32)
      assert.deepEqual(runs, [1])
    }),
  )

  test(
    `${name} is cancelled for good by its signal`,
    onFakeClock(clock => {
      const controller = new AbortController()
      const { paced, runs } = recording(pace, { leading: false, signal: controller.signal })
      controller.signal.addEventListener('abort', paced.flush)
      paced(1)
      controller.abort()
      paced(2)
      assert.deepEqual([paced.pending(), paced.flush(), clock.countTimers(), runs], [false, undefined, 0, []])
      const late = recording(pace, { leading: true, signal: controller.signal })
      late.paced(1)
      assert.deepEqual([late.runs, clock.countTimers()], [[], 0])
    }),
  )

  test(
    `${name} listens to its signal only during a burst`,
    onFakeClock(clock => {
      const { signal } = new AbortController()
      const { paced } = recording(pace, { signal })
      paced(1)
      paced(2)
      assert.equal(getEventListeners(signal, 'abort').length, 1)
      clock.runAll()
      assert.equal(getEventListeners(signal, 'abort').length, 0)
    }),
  )

  test(
    `${name} promises each call the result of the run that covers it`,
    onFakeClock(async clock => {
      const resultsWith = options => {
        const results = [1, 2, 3].map(recording(pace, { promise: true, ...options }).paced)
        clock.runAll()
        return Promise.all(results)
      }
      assert.deepEqual(await resultsWith({ leading: false }), [3, 3, 3])
      assert.deepEqual(await resultsWith({ leading: true }), [1, 3, 3])
      assert.deepEqual(await resultsWith({ leading: true, trailing: false }), [1, 1, 1])
      await assert.rejects(resultsWith({ leading: false, trailing: false }), { name: 'AbortError' })
    }),
  )

  test(
    `${name} gives a failure to the promises, and carries on`,
    onFakeClock(async clock => {
      const paced = pace(act => act(), 10, { promise: true })
      for (const act of [() => assert.fail('failed'), async () => assert.fail('failed')]) {
        const result = paced(act)
        clock.runAll()
        await assert.rejects(result, /failed/)
      }
      const result = paced(() => 1)
      paced.flush()
      assert.equal(await result, 1)
    }),
  )

  test(
    `${name} rejects the waiting calls when it is cancelled`,
    onFakeClock(async () => {
      const controller = new AbortController()
      const { paced } = recording(pace, { leading: true, promise: true, signal: controller.signal })
      const [ran, cancelled] = [paced(1), paced(2)]
      paced.cancel()
      const [ranAgain, aborted] = [paced(3), paced(4)]
      controller.abort('closed')
      assert.deepEqual([await ran, await ranAgain], [1, 3])
      await assert.rejects(cancelled, { name: 'AbortError' })
      for (const result of [aborted, paced(5)]) await assert.rejects(result, { name: 'AbortError', cause: 'closed' })
    }),
  )

  test(
    `${name} gives a call from inside the function a run of its own`,
    onFakeClock(async clock => {
      let inner
      const paced = pace(
        n => {
          if (n === 1) inner = paced(2)
          return n
        },
        10,
        { promise: true },
      )
      const outer = paced(1)
      clock.runAll()
      assert.deepEqual([await outer, await inner], [1, 2])
    }),
  )

  test(`${name} names an option that is unknown or wrong`, () => {
    const wrongs = { leadng: true, leading: 1, trailing: 'no', promise: 1, maxWait: -1, signal: new AbortController() }
    for (const [option, value] of Object.entries(wrongs)) {
      assert.throws(() => recording(pace, { [option]: value }), new RegExp(`^TypeError: ${name}: expected .*${option}`))
    }
    assert.throws(() => recording(pace, runInNewContext('({ leadng: true })')), /leadng/)
  })

  test(
    `${name} ignores a third argument that is not a plain object`,
    onFakeClock(clock => {
      for (const third of [null, true, 5, 'leading', [1], Object.assign(new Date(), { promise: true })]) {
        const { paced, runs } = recording(pace, third)
        assert.equal(paced(1), undefined)
        clock.runAll()
        assert.deepEqual(runs, [1])
      }
    }),
  )
}

test(
  'a flush with nothing waiting does not end the rest of a throttle',
  onFakeClock(clock => {
    for (const options of [undefined, { leading: true }]) {
      const { paced, runs } = recording(api.throttle, options)
      paced(1)
      clock.tick(60)
      paced.flush()
      paced(2)
      assert.deepEqual(runs, [1])
      clock.tick(40)
      assert.deepEqual(runs, [1, 2])
    }
  }),
)

test(
  'a flushed debounce leaves no timer',
  onFakeClock(clock => {
    const { paced } = recording(api.debounce, { trailing: true })
    paced(1)
    assert.deepEqual([paced.flush(), clock.countTimers()], [1, 0])
  }),
)

test(
  'a cancelled call is never an unhandled rejection',
  inFreshProcess(async ({ require }) => {
    const controller = new AbortController()
    const paced = require('dotscore').debounce(() => {}, 10, { promise: true, signal: controller.signal })
    for (const end of [paced.cancel, () => controller.abort(), () => {}]) {
      paced()
      end()
    }
    await new Promise(resolve => setTimeout(resolve, 20))
  }),
)

test.run()
