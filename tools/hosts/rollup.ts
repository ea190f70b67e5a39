import { join } from 'node:path'
import type { PluginContext } from 'rollup'
import type { Options } from '../options.js'
import type { Host } from '../rewrite/host.js'
import { isScript } from '../syntax/search.js'
import type { NamedPlugin, Transformed } from '../types.js'
import { fileOf, isComponent } from './filter.js'
import { Project } from './project.js'
import { type Warn, warnOfInstall, warnOfLoweredCalls, warnOnConsole } from './warnings.js'

const DECLARATIONS = /\.d\.[cm]?ts$/
const METHODS_IMPORT = /^import ["']dotscore\/(?:methods|install(?:\/core)?)["'];?$/gm

/** An id that starts with NUL is a module that another plugin generated. */
export const isVirtual = (id: string): boolean => id.startsWith('\0')

export const hostFor = (id: string): Host => ({
  // A bundler can remove the unused parts of an import, but not of a `require`.
  preferred: 'module',
  mayLackRequire: true,
  // Vite's dev server serves a classic worker unbundled.
  isClassicScript: /[?&]worker_file&type=classic\b/.test(id),
})

/** A hook that is called directly, as by a wrapper or a test, has no context. */
export const warnIn = (context?: Partial<PluginContext>): Warn => context?.warn?.bind(context) ?? warnOnConsole

/** The `transform` hook of Rollup and Vite. */
export function transformModule(context: PluginContext, project: Project, code: string, id: string) {
  if (isVirtual(id)) return undefined
  const file = fileOf(id)
  const warn = warnIn(context)
  const rewritten = project.rewrite(code, file, hostFor(id), warn)
  warnOfInstall(rewritten?.code ?? code, file, warn)
  return rewritten
}

/** The `resolveId` hook of both. It runs last, so only for an import that nothing else could resolve. */
export function resolveFrom(root: () => string): object {
  function handler(this: PluginContext, source: string, _importer?: string, options?: object): unknown {
    return source === 'dotscore'
      ? this.resolve(source, join(root(), 'package.json'), { ...options, skipSelf: true })
      : null
  }
  return { order: 'post', handler }
}

export function rollupPlugin(options: Options): NamedPlugin {
  const project = new Project(options, process.cwd())

  // Scripts go first, before a compiler lowers their calls or the CommonJS plugin hides their `require`.
  function transformScript(this: PluginContext, code: string, id: string): Transformed | undefined {
    const file = fileOf(id)
    if (!isScript(file)) return undefined
    if (!isVirtual(id) && project.choose(file) === 'rewritten') warnOfLoweredCalls(code, file, warnIn(this))
    return transformModule(this, project, code, id)
  }

  // Components go last, when they have been compiled to JavaScript.
  function transformComponent(this: PluginContext, code: string, id: string): Transformed | undefined {
    return isComponent(id) ? transformModule(this, project, code, id) : undefined
  }

  // A plugin has only one `transform`, so this plugin adds a second.
  const components = { name: 'dotscore:components', transform: { order: 'post', handler: transformComponent } }
  const plugin = {
    name: 'dotscore',
    options: (input: { plugins?: unknown }) => ({ ...input, plugins: [input.plugins, components] }),
    buildStart(this: PluginContext): void {
      project.checkOptions(warnIn(this))
    },
    resolveId: resolveFrom(process.cwd),
    transform: { order: 'pre', handler: transformScript },
    // tsdown bundles a library's declarations too. The import would give its users types for methods they do not have.
    generateBundle(_output: object, bundle: Record<string, { code?: string }>): void {
      for (const [name, chunk] of Object.entries(bundle)) {
        if (DECLARATIONS.test(name) && chunk.code) chunk.code = chunk.code.replace(METHODS_IMPORT, 'export {};')
      }
    },
  }
  return plugin
}
