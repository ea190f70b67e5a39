import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { transform } from 'dotscore/plugin'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/project.js'

const bundleOf = entry =>
  buildSync({
    stdin: { contents: `export * from '${entry}'`, resolveDir: root },
    bundle: true,
    write: false,
    globalName: 'library',
    // As a module is. In sloppy code a method's receiver is never a primitive.
    banner: { js: `'use strict';` },
  }).outputFiles[0].text

/** A realm of its own with one entry of the library in it. Gives a function that runs a CommonJS file's text there. */
export function realmWith(entry) {
  const context = createContext({})
  runInContext(bundleOf(entry), context)
  const load = runInContext(`name => { if (name !== 'dotscore') throw new Error(name); return library }`, context)
  return code => runInContext(`(function (require, module) {${code}\n})`, context)(load, { require: load })
}

export const rewritten = (code, filename = 'file.cjs') => transform(code, filename)?.code ?? code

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
