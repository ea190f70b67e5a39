import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'

const typescript = {
  name: 'typescript',
  resolveId(specifier, importer) {
    const file = importer && resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'))
    return file && existsSync(file) ? file : null
  },
  transform: (code, sourcefile) => transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile }),
}

/** Links TypeScript entries into a Rollup build. A warning, such as an import cycle, fails it. */
export function compile(input) {
  return rollup({
    input,
    plugins: [typescript],
    onwarn(warning) {
      // The iterator entry holds types alone.
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message)
    },
  })
}
