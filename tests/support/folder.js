import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root } from '../../scripts/project.js'

/** Lends `use` a folder with these files in it. A value `{ link }` makes a symbolic link. */
export async function inFolder(files, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dotscore-')))
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name)
      mkdirSync(dirname(path), { recursive: true })
      if (typeof content.link === 'string') symlinkSync(content.link, path)
      else writeFileSync(path, content)
    }
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The files that make `dotscore` a package of such a folder. */
export const LINKED = { 'node_modules/dotscore': { link: root } }
