import { readFile } from 'node:fs/promises'
import { basename, extname } from 'node:path'
import type { BuildOptions, Loader, OnLoadResult, PluginBuild, ResolveResult } from 'esbuild'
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

/** Resolves `dotscore` from the project's root when the importing file cannot. */
function resolveFrom(root: string, { onResolve, resolve }: PluginBuild): void {
  const ownAttempt = {}
  onResolve({ filter: /^dotscore$/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
    if (pluginData === ownAttempt) return undefined
    const attempt = async (folder: string): Promise<ResolveResult | undefined> => {
      const result = await resolve(path, { kind, importer, resolveDir: folder, pluginData: ownAttempt })
      return result.errors.length ? undefined : result
    }
    return (await attempt(resolveDir)) ? undefined : attempt(root)
  })
}

export function esbuildPlugin(selection: Selection): EsbuildPlugin {
  function setup(build: PluginBuild): void {
    const { initialOptions, onLoad } = build
    const root = initialOptions.absWorkingDir ?? process.cwd()
    const isWanted = createFilter(selection, root)
    resolveFrom(root, build)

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
