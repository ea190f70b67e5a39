// The versions of Node that the ecosystem tests and the benchmarks run on.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

export const NODE_VERSIONS = ['20', '24']

function isVersion(binary, major) {
  return spawnSync(binary, ['--version'], { encoding: 'utf8' }).stdout?.startsWith(`v${major}.`)
}

function install(major, folder) {
  rmSync(folder, { recursive: true, force: true })
  const channel = ['--override-channels', '--channel', 'conda-forge']
  const args = ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${major}`]
  const { error, status } = spawnSync('micromamba', args, { stdio: ['ignore', 2, 2] })
  if (status === 0) return
  const cause = error?.code === 'ENOENT' ? 'micromamba is not on PATH' : 'micromamba failed'
  throw new Error(`Cannot install Node ${major}: ${cause}. NODE_${major} may name a binary of your own instead.`)
}

/** The binary that a variable such as `NODE_24` names, or else conda-forge's build, installed at its first use. */
export function nodeBinary(major) {
  if (!NODE_VERSIONS.includes(major)) throw new Error(`Expected Node ${NODE_VERSIONS.join(' or ')}, not ${major}.`)
  const named = process.env[`NODE_${major}`]
  if (named) {
    if (!isVersion(named, major)) throw new Error(`NODE_${major} names ${named}, which is not Node ${major}.`)
    return named
  }
  const folder = join(root, `node_modules/.cache/node-${major}`)
  const binary = join(folder, 'bin/node')
  if (!isVersion(binary, major)) install(major, folder)
  return binary
}
