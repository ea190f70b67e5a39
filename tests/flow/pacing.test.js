import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const { debounce, throttle } = api
const test = suite('debounce and throttle')

/** Calls a wrapper at each of those times, and gives `[time of the call, time at which it ran]` for those that ran. */
function timeline(clock, wrap, times) {
  const runs = []
  const paced = wrap(time => runs.push([time, clock.now]))
  for (const time of times) setTimeout(paced, time, time)
  clock.runAll()
  return runs
}

test(
  'debounce runs the last call of each burst, 300 ms after it by default',
  onFakeClock(clock => {
    assert.deepEqual(
      timeline(clock, fn => debounce(fn), [0, 299, 500, 2000]),
      [
        [500, 800],
        [2000, 2300],
      ],
    )
  }),
)

test(
  'throttle runs at both ends of a burst, 250 ms apart by default',
  onFakeClock(clock => {
    assert.deepEqual(
      timeline(clock, fn => throttle(fn), [0, 10, 20, 260, 2000]),
      [
        [0, 0],
        [20, 250],
        [260, 500],
        [2000, 2000],
      ],
    )
  }),
)

for (const [name, pace] of Object.entries({ debounce, throttle })) {
  /** A wrapper in the middle of a burst, and its runs since then. */
  function busy(ms = 100) {
    const runs = []
    const paced = pace(function (...args) {
      return runs.push([this, ...args])
    }, ms)
    paced()
    runs.length = 0
    return { paced, runs }
  }

  test(
    `${name} passes on the latest receiver and arguments`,
    onFakeClock(clock => {
      const { paced, runs } = busy()
      paced.call('first', 1)
      paced.call('last', 2, 3)
      clock.runAll()
      assert.deepEqual(runs, [['last', 2, 3]])
    }),
  )

  test(
    `${name} can be cancelled, and used again`,
    onFakeClock(clock => {
      const { paced, runs } = busy()
      paced('dropped')
      paced.cancel()
      assert.deepEqual([clock.countTimers(), paced.flush()], [0, undefined])
      paced('kept')
      clock.runAll()
      assert.deepEqual(runs, [[undefined, 'kept']])
    }),
  )

  test(
    `${name} can be flushed, once`,
    onFakeClock(clock => {
      const { paced, runs } = busy()
      paced('now')
      assert.deepEqual([paced.flush(), paced.flush()], [1, undefined])
      clock.runAll()
      assert.deepEqual(runs, [[undefined, 'now']])
    }),
  )

  test(
    `${name} follows a change of delay`,
    onFakeClock(clock => {
      const runs = timeline(clock, fn => Object.assign(pace(fn, 1), { delay: 40 }), [0, 0])
      assert.deepEqual(runs.at(-1), [0, 40])
    }),
  )

  test(
    `${name} does not fire at once for a delay that is too long for a timer`,
    onFakeClock(clock => {
      const { paced, runs } = busy(Infinity)
      paced()
      clock.tick(1e6)
      assert.deepEqual(runs, [])
    }),
  )

  test(
    `${name} survives a function that throws or calls the wrapper`,
    onFakeClock(clock => {
      const runs = []
      const paced = pace(n => {
        runs.push(n)
        if (n === 2) throw new Error('failed')
        if (n === 1) paced(2)
      }, 10)
      paced(1)
      assert.throws(() => clock.runAll(), /failed/)
      paced(3)
      clock.runAll()
      assert.deepEqual(runs, [1, 2, 3])
    }),
  )
}

test.run()
