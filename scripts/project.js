import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Each entry of the library: the name of its built file, and its source without the extension. */
export const entries = Object.values(manifest.exports)
  .filter(entry => entry.require?.default.startsWith('./dist/cjs/'))
  .map(entry => ({
    name: basename(entry.import.default, '.js'),
    source: entry.require.types.slice('./dist/types/'.length, -'.d.ts'.length),
  }))
