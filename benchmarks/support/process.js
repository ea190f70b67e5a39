import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { nodeBinary } from '../../scripts/node-versions.js'

// A function that blows up fails its row, and leaves the machine alone.
const HEAP_MEGABYTES = 1536

/** The binary of a major version of Node, or of the `current` one. */
export const binaryOf = version => (version === 'current' ? process.execPath : nodeBinary(version))

/** Runs a script in a new Node process, and returns what it printed. */
export function runScript(url, args, { binary = process.execPath, flags = [], seconds = 60 } = {}) {
  const allFlags = ['--expose-gc', `--max-old-space-size=${HEAP_MEGABYTES}`, ...flags]
  const { status, signal, stdout, error } = spawnSync(binary, [...allFlags, fileURLToPath(url), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: seconds * 1000,
    maxBuffer: Infinity,
  })
  if (error) throw error.code === 'ETIMEDOUT' ? new Error(`Stopped after ${seconds} s.`) : error
  if (status !== 0) throw new Error(`Its process ended with ${signal ?? status}. ${stdout.slice(0, 1500)}`)
  return stdout
}

/** Passes a job to a script that calls `serve`, in a new process, and returns its answer. */
export const runJob = (url, job, settings) => JSON.parse(runScript(url, [JSON.stringify(job)], settings))

export async function serve(work) {
  console.log(JSON.stringify(await work(JSON.parse(process.argv[2]))))
}
