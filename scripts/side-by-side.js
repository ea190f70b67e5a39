// Runs test processes side by side, one for each core, and adds up what uvu prints at the end of each.
import { execFile } from 'node:child_process'
import { availableParallelism } from 'node:os'

const TIMEOUT = 10 * 60_000

function run({ name, args, cwd, env }) {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env }, timeout: TIMEOUT, maxBuffer: Infinity }
  const started = performance.now()
  return new Promise(resolve => {
    execFile(process.execPath, ['--max-old-space-size=2048', ...args], options, (error, stdout, stderr) => {
      console.log(`# ${name} (${Math.round((performance.now() - started) / 1000)} s)\n${stdout}${stderr}`)
      const count = label => Number(new RegExp(`^ +${label}: +(\\d+)`, 'm').exec(stdout)?.[1])
      // A process that crashes, or ends on a promise that never settles, prints no totals.
      const failed = count('Total') - count('Passed') || (!error && count('Total') > 0 ? 0 : 1)
      resolve({ name, passed: count('Passed') || 0, failed })
    })
  })
}

/** Runs each job, `{ name, args, cwd, env }`, in Node. Prints the totals, and sets the exit code. */
export async function runSideBySide(jobs) {
  const waiting = [...jobs]
  const results = []
  async function work() {
    while (waiting.length) results.push(await run(waiting.shift()))
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work))

  const total = key => results.reduce((sum, result) => sum + result[key], 0)
  for (const { name, failed } of results) if (failed) console.log(`Failed: ${name}`)
  console.log(`${total('passed')} passed, ${total('failed')} failed`)
  process.exitCode = total('failed') || !total('passed') ? 1 : 0
}
