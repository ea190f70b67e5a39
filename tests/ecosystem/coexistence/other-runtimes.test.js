import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { baselineOf, outcomeOf } from './outcome.js'
import { programs } from './programs/platform.js'

// Much of a runtime's own library is JavaScript, which sees the same Object.prototype.
const test = suite('the built-in modules of other runtimes')

for (const runtime of ['Node 24', 'Bun', 'Deno']) {
  for (const [name, program] of Object.entries(programs)) {
    test(`${name} gives the same result on ${runtime}`, async () => {
      const baseline = await baselineOf('platform', name, program, { runtime })
      assert.deepEqual(await outcomeOf('platform', name, 'before', { runtime }), baseline)
    })
  }
}

test.run()
