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
