import assert from 'node:assert/strict'
import FakeTimers from '@sinonjs/fake-timers'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const { debounce, throttle } = api
const test = suite('pacing when the clock and the timers disagree')

test(
  'a throttle keeps running during a long loop',
  onFakeClock(clock => {
    const runs = []
    const report = throttle(step => runs.push(step), 10)
    for (let step = 0; step <= 25; step++) {
      clock.setSystemTime(step)
      report(step)
    }
    clock.runAll()
    assert.deepEqual(runs, [0, 10, 20, 25])
  }),
)

/** Makes a test in which timers fire and `Date` stands still. */
const withDateStopped = body => () => {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout'] })
  const { now } = Date
  Date.now = () => 1e12
  try {
    body(clock)
  } finally {
    Date.now = now
    clock.uninstall()
  }
}

test(
  'the last call runs, and the timers end, when Date stands still',
  withDateStopped(clock => {
    for (const pace of [debounce, throttle]) {
      for (const options of [undefined, { leading: true }, { leading: false }, { maxWait: 30 }]) {
        const runs = []
        const paced = pace(step => runs.push(step), 10, options)
        paced(1)
        paced(2)
        clock.tick(30)
        assert.deepEqual([runs.at(-1), clock.countTimers()], [2, 0])
      }
    }
  }),
)

test(
  'a debounce waits for quiet, or for maxWait, when Date stands still',
  withDateStopped(clock => {
    const runs = [0, 0]
    const wrappers = [{ trailing: true }, { maxWait: 40 }].map((options, index) =>
      debounce(() => runs[index]++, 10, options),
    )
    for (let step = 0; step < 30; step++) {
      for (const paced of wrappers) paced()
      clock.tick(3)
    }
    assert.deepEqual(runs, [0, 2])
  }),
)

test.run()
