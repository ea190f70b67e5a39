import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { runCommand } from '../support/processes.js'
import { commandFor, runtimes } from '../support/runtimes.js'

const test = suite('traps and observers on each engine')

/** The newer methods that each engine must have been tried with. */
const NEWER = { 'Node 20': [], 'Node 24': ['union'], Bun: ['getOrInsert', 'union'], Deno: ['getOrInsert', 'union'] }

for (const runtime of runtimes) {
  test(runtime, async () => {
    // A zone whose early offsets have seconds, which a Date's text leaves out.
    const output = await runCommand(commandFor(runtime, 'observing/program.js'), { env: { TZ: 'Europe/Amsterdam' } })
    const results = JSON.parse(output)
    assert.deepEqual(
      results.filter(({ outcome }) => outcome !== 'passed'),
      [],
    )
    for (const method of ['moment', ...NEWER[runtime]]) assert.ok(results.some(({ name }) => name.startsWith(method)))
  })
}

test.run()
