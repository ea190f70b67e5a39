import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

// A function that blows up fails its row, and leaves the machine alone.
const HEAP_MEGABYTES = 3072
const SECONDS = 120

/** Runs a script in a new Node process, and gives what it printed. */
export function runScript(url, args) {
  const flags = ['--expose-gc', `--max-old-space-size=${HEAP_MEGABYTES}`]
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [...flags, fileURLToPath(url), ...args], {
    encoding: 'utf8',
    timeout: SECONDS * 1000,
  })
  if (error) throw error.code === 'ETIMEDOUT' ? new Error(`Stopped after ${SECONDS} s.`) : error
  if (status !== 0) throw new Error(`Its process said:\n\n${(stderr || stdout).trim().slice(0, 1500)}`)
  return stdout
}

/** Gives a job to a script that calls `serve`, in a new process, and returns its answer. */
export const runJob = (url, job) => JSON.parse(runScript(url, [JSON.stringify(job)]))

export async function serve(work) {
  console.log(JSON.stringify(await work(JSON.parse(process.argv[2]))))
}
