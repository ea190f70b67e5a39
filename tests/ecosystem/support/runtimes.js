import { existsSync } from 'node:fs'
import { installed } from './project.js'

const { platform, arch } = process

// Install scripts are off, so each binary is taken from the package for this platform.
const denoFolder = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`
const COMMANDS = {
  'Node 20': [installed(`node-20-${platform}-${arch}/bin/node`), '--max-old-space-size=512'],
  'Node 24': [installed(`node-24-${platform}-${arch}/bin/node`), '--max-old-space-size=512'],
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
