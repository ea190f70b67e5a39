import assert from 'node:assert/strict'
import { runCommand } from '../support/processes.js'
import { commandFor } from '../support/runtimes.js'

/** Runs a program in a new process, with dotscore loaded `'before'` or `'after'` its packages, or `'without'` it. */
export async function outcomeOf(topic, name, when, { runtime = 'Node 20', ...options } = {}) {
  const command = commandFor(runtime, 'coexistence/host.js', topic, name, when, JSON.stringify(options))
  const { outcome, hadMethods } = JSON.parse(await runCommand(command, { timeout: 60_000 }))
  assert.equal(hadMethods, when !== 'without')
  return outcome
}

/** The outcome without dotscore, which must show that the program did its work. */
export async function baselineOf(topic, name, { shows }, options) {
  const baseline = await outcomeOf(topic, name, 'without', options)
  assert.match(baseline.result ?? assert.fail(baseline.error), shows)
  return baseline
}
