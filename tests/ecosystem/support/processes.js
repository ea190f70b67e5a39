import { execFile } from 'node:child_process'
import { delimiter } from 'node:path'
import { ecosystem } from './project.js'

// `npm run` lends its child the checkout's tools, which would hide a missing install.
const PATH = process.env.PATH.split(delimiter)
  .filter(folder => !folder.includes('node_modules'))
  .join(delimiter)

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_update_notifier: 'false',
}

/** The environment of a command: no colour, no telemetry and no check for updates. */
export const environment = extra => ({ ...process.env, PATH, ...QUIET, ...extra })

/** Runs a command, given as a list, to its end. `status` is 0 only on success. */
export function attemptCommand([file, ...args], { env, ...options } = {}) {
  const settings = { cwd: ecosystem, timeout: 300_000, maxBuffer: Infinity, ...options }
  return new Promise(resolve => {
    execFile(file, args, { ...settings, env: environment(env) }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr })
    })
  })
}

/** Runs a command that must succeed, and gives what it printed. */
export async function runCommand(command, options) {
  const { status, stdout, stderr } = await attemptCommand(command, options)
  if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status}\n${stdout}${stderr}`)
  return stdout
}
