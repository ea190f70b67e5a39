import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'
import { readManual } from './manual.js'
import { playgroundData } from './playground-data.js'
import { referencePage } from './reference-page.js'
import { signatureList } from './signature-list.js'
import { readSurface } from './surface.js'

/** The text of each generated file, by its path. */
export function generate(surface = readSurface()) {
  const manual = readManual(surface)
  return {
    'docs/reference.md': referencePage(manual),
    'docs/playground/data.js': playgroundData(manual),
    'docs/api.txt': signatureList(surface),
  }
}

/** The paths whose file does not hold the given text. */
export const staleFiles = files =>
  Object.keys(files).filter(
    file => !existsSync(join(root, file)) || readFileSync(join(root, file), 'utf8') !== files[file],
  )
