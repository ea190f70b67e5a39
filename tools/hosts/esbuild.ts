import { readFile } from 'node:fs/promises'
import { basename, extname } from 'node:path'
import type { BuildOptions, Loader, OnLoadResult, PluginBuild } from 'esbuild'
import { rewrite } from '../rewrite/rewrite.js'
import { ParseError } from '../syntax/parse.js'
import type { EsbuildPlugin } from '../types.js'
import { createFilter, type Selection } from './filter.js'
import { withInlineMap } from './inline-map.js'

const CODE_LOADERS: unknown[] = ['js', 'jsx', 'ts', 'tsx']

/** The loader that esbuild would use: that of the longest ending in its options, or else of the extension. */
function loaderOf(path: string, { loader = {} }: BuildOptions): Loader {
  const [ending] = Object.keys(loader)
    .filter(key => path.endsWith(key))
    .sort((a, b) => b.length - a.length)
  return ending ? loader[ending] : (extname(path).replace(/^\.[cm]?/, '') as Loader)
}

function rewriteForEsbuild(code: string, path: string, loader: Loader): string | undefined {
  const transformed = rewrite(code, path, { preferred: 'module', language: `.${loader}` })
  return transformed && withInlineMap(transformed, basename(path))
}

export function esbuildPlugin(selection: Selection): EsbuildPlugin {
  function setup({ initialOptions, onLoad }: PluginBuild): void {
    const isWanted = createFilter(selection, initialOptions.absWorkingDir ?? process.cwd())

    // No `onLoad` sees this entry.
    const { stdin } = initialOptions
    const { sourcefile = 'stdin.js', loader = 'js' } = stdin ?? {}
    if (stdin && CODE_LOADERS.includes(loader) && isWanted(sourcefile)) {
      const contents = rewriteForEsbuild(Buffer.from(stdin.contents).toString(), sourcefile, loader)
      if (contents) initialOptions.stdin = { ...stdin, contents }
    }

    onLoad(
      { filter: /./, namespace: 'file' },
      async ({ path, with: attributes }): Promise<OnLoadResult | undefined> => {
        const loader = loaderOf(path, initialOptions)
        if (!CODE_LOADERS.includes(loader) || attributes?.type || !isWanted(path)) return undefined
        try {
          const contents = rewriteForEsbuild(await readFile(path, 'utf8'), path, loader)
          return contents ? { contents, loader: 'default' } : undefined
        } catch (error) {
          if (!(error instanceof ParseError)) throw error
          return { errors: [{ text: error.message, location: error.loc }], watchFiles: [path] }
        }
      },
    )
  }
  return { name: 'dotscore', setup }
}
