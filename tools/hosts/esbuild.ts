import { readFile } from 'node:fs/promises'
import { basename, extname } from 'node:path'
import type { BuildOptions, Loader, OnLoadResult, PartialMessage, PluginBuild, ResolveResult } from 'esbuild'
import type { Options } from '../options.js'
import { INSTALL_ENTRY } from '../rewrite/imports.js'
import { ParseError } from '../syntax/parse.js'
import type { EsbuildPlugin } from '../types.js'
import { Project } from './project.js'
import { withInlineMap } from './source-maps.js'
import { installWarning } from './warnings.js'

const CODE_LOADERS: unknown[] = ['js', 'jsx', 'ts', 'tsx']

/** The loader that esbuild would use: the one for the longest matching ending in its options, or the default. */
export function loaderOf(path: string, { loader = {} }: Pick<BuildOptions, 'loader'>): Loader {
  const [ending] = Object.keys(loader)
    .filter(key => path.endsWith(key))
    .sort((a, b) => b.length - a.length)
  return ending ? loader[ending] : (extname(path).replace(/^\.[cm]?/, '') as Loader)
}

export const isCodeLoader = (loader: Loader): boolean => CODE_LOADERS.includes(loader)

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

export function esbuildPlugin(options: Options): EsbuildPlugin {
  function setup(build: PluginBuild): void {
    const { initialOptions, onLoad, onResolve, onStart } = build
    const project = new Project(options, initialOptions.absWorkingDir ?? process.cwd())
    const startWarnings: PartialMessage[] = []
    project.checkOptions(text => startWarnings.push({ text }))
    onStart(() => ({ warnings: startWarnings }))
    onResolve({ filter: INSTALL_ENTRY }, ({ importer }) => ({ warnings: [{ text: installWarning(importer) }] }))
    resolveFrom(project.root, build)

    function rewriteFile(code: string, path: string, loader: Loader, warnings: PartialMessage[]): string | undefined {
      const host = { preferred: 'module', extension: `.${loader}`, mayLackRequire: !initialOptions.bundle } as const
      const rewritten = project.rewrite(code, path, host, text => warnings.push({ text }))
      return rewritten && withInlineMap(rewritten, path, basename(path))
    }

    // `onLoad` is not called for this entry.
    const { stdin } = initialOptions
    const { sourcefile = 'stdin.js', loader = 'js' } = stdin ?? {}
    if (stdin && isCodeLoader(loader)) {
      const contents = rewriteFile(Buffer.from(stdin.contents).toString(), sourcefile, loader, startWarnings)
      if (contents) initialOptions.stdin = { ...stdin, contents }
    }

    onLoad(
      { filter: /./, namespace: 'file' },
      async ({ path, with: attributes }): Promise<OnLoadResult | undefined> => {
        const loader = loaderOf(path, initialOptions)
        if (!isCodeLoader(loader) || attributes?.type || project.choose(path) === 'skipped') return undefined
        try {
          const warnings: PartialMessage[] = []
          const contents = rewriteFile(await readFile(path, 'utf8'), path, loader, warnings)
          // Without contents, esbuild goes on to the next plugin.
          return contents ? { contents, loader: 'default' } : { warnings }
        } catch (error) {
          if (!(error instanceof ParseError)) throw error
          return { errors: [{ text: error.message, location: error.loc }], watchFiles: [path] }
        }
      },
    )
  }
  return { name: 'dotscore', setup }
}
