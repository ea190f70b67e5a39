import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { runCommand } from '../support/processes.js'
import { commandFor, runtimes } from '../support/runtimes.js'

const test = suite('the nesting limit of rules, patterns and steps')

// Code that has not been compiled yet has the largest frames, so V8 is kept from compiling any.
const UNCOMPILED = {
  'Node 20': ['--no-opt', '--no-sparkplug'],
  'Node 24': ['--no-opt', '--no-maglev', '--no-sparkplug'],
}

for (const runtime of runtimes) {
  test(`${runtime} works at 1,200 levels, and names the limit past them`, async () => {
    const command = commandFor(runtime, ...(UNCOMPILED[runtime] ?? []), 'schemas/deepest.js')
    const outcomes = JSON.parse(await runCommand(command))
    assert.ok(outcomes.length > 0)
    assert.deepEqual(
      outcomes,
      outcomes.map(([name]) => [name, [true, 'refused']]),
    )
  })
}

test.run()
