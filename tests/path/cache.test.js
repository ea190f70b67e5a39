import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'

const test = suite('the cache of parsed paths')

test(
  'stays small after many paths, short or long',
  inFreshProcess(
    async ({ assert }) => {
      const { at } = await import('dotscore')
      const heapUsed = () => {
        globalThis.gc()
        return process.memoryUsage().heapUsed
      }
      const before = heapUsed()
      for (let n = 0; n < 100_000; n++) at({}, `users.${n}.name`)
      for (let n = 0; n < 500; n++) at({}, `${n}.${'x'.repeat(50_000)}`)
      // Keeping either kind would take over 15 MB.
      assert.ok(heapUsed() - before < 5e6)
    },
    ['--expose-gc'],
  ),
)

test.run()
