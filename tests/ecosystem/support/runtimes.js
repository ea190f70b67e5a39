import { existsSync } from 'node:fs'
import { nodeBinary } from '../../../scripts/node-versions.js'
import { installed } from './project.js'

const { platform, arch } = process

// Install scripts are off, so Bun and Deno are taken from their packages for this platform.
const denoFolder = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`
const COMMANDS = {
  'Node 20': [nodeBinary('20'), '--max-old-space-size=512'],
  'Node 24': [nodeBinary('24'), '--max-old-space-size=512'],
  Bun: [installed(`@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}/bin/bun`), '--no-install'],
  Deno: [
    installed(denoFolder, 'deno'),
    ...['run', '--no-lock', '--cached-only', '--node-modules-dir=manual'],
    ...['--allow-read', '--allow-env', '--allow-sys', '--allow-net=127.0.0.1'],
  ],
}

export const runtimes = Object.keys(COMMANDS)

/** The command that runs a script in one of `runtimes`. */
export function commandFor(runtime, ...args) {
  const [binary] = COMMANDS[runtime]
  if (!existsSync(binary)) throw new Error(`No package of ${runtime} is installed for ${platform} on ${arch}`)
  return [...COMMANDS[runtime], ...args]
}
