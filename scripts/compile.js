import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { checkFolders } from './folders.js'
import { root } from './project.js'

const typescript = {
  name: 'typescript',
  resolveId(specifier, importer) {
    const file = importer && resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'))
    return file && existsSync(file) ? file : null
  },
  transform: (code, sourcefile) => transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile }),
}

/** Links TypeScript entries into a Rollup build. A warning, or a cycle of files or of folders, fails it. */
export function compile(input) {
  checkFolders(join(root, 'src'))
  return rollup({
    input,
    plugins: [typescript],
    onwarn(warning) {
      // The iterator entry holds types alone.
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message)
    },
  })
}
