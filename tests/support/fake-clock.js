import FakeTimers from '@sinonjs/fake-timers'

/** Makes a test that gets a fake clock, which starts at the epoch and is removed afterwards. */
export const onFakeClock = body => async () => {
  const clock = FakeTimers.install({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  try {
    await body(clock)
  } finally {
    clock.uninstall()
  }
}
