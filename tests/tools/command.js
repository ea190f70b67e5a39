import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { manifest, root } from '../../scripts/project.js'

export const COMMAND = join(root, manifest.bin.dotscore)

// uvu forces colour on its children.
const env = { ...process.env, FORCE_COLOR: undefined }

/** Runs Node to its end in a folder. */
export const runNode = (cwd, ...args) =>
  spawnSync(process.execPath, ['--max-old-space-size=512', ...args], { cwd, encoding: 'utf8', timeout: 60_000, env })

export const dotscore = (cwd, ...args) => runNode(cwd, COMMAND, ...args)

export const reportOn = (cwd, ...args) => JSON.parse(dotscore(cwd, 'check', '--json', ...args).stdout)

/** The files of an installed package, for `inFolder`. */
export function packageAt(folder, name, version, files = {}) {
  const all = { 'package.json': JSON.stringify({ name, version }), ...files }
  return Object.fromEntries(Object.entries(all).map(([file, content]) => [`${folder}/${file}`, content]))
}
