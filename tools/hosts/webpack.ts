import { join } from 'node:path'
import { type Options, stringifyOptions } from '../options.js'
import { INSTALL_ENTRY } from '../rewrite/imports.js'
import { isScript } from '../syntax/search.js'
import type { WebpackPlugin } from '../types.js'
import { isComponent } from './filter.js'
import { libraryPath } from './library-path.js'
import { Project } from './project.js'
import { installWarning } from './warnings.js'
import type { LoaderSetup } from './webpack-loader.js'

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => void): void
}

interface ModuleFactory {
  hooks: { beforeResolve: Hook<[{ request: string; contextInfo: { issuer: string } }]> }
}

/** One of `module.rules`. Each `loader` or `use` item is a name or `{ loader }`. */
type Rule = { loader?: unknown; use?: unknown; [setting: string]: unknown } | null

interface Compiler {
  context: string
  options: { module: { rules: Rule[] }; resolve: { fallback?: object } }
  hooks: { thisCompilation: Hook<[{ warnings: Error[] }, { normalModuleFactory: ModuleFactory }]> }
}

/** An entry for a rule's list of loaders. Its options are plain JSON, which Turbopack requires. */
export function loaderEntry(project: Project, step: LoaderSetup['step']): { loader: string; options: LoaderSetup } {
  const options = { options: stringifyOptions(project.options), root: project.root, step }
  return { loader: join(__dirname, 'webpack-loader.cjs'), options }
}

const usesVueLoader = (rule: Rule): boolean =>
  [rule?.use ?? rule?.loader].flat().some(item => /vue-loader/.test(((item as Rule)?.loader as string) ?? String(item)))

/** VueLoaderPlugin puts copies of the compilers' rules in front of its own. This adds a step between the two. */
function protectVueScripts(rules: Rule[], project: Project): void {
  const index = rules.findLastIndex(usesVueLoader)
  const rule = { test: /\.vue$/, resourceQuery: /[?&]type=script\b/, use: [loaderEntry(project, 'before')] }
  if (index >= 0) rules.splice(index, 0, rule)
}

export function webpackPlugin(options: Options): WebpackPlugin {
  function apply({ context, hooks, options: config }: Compiler): void {
    const project = new Project(options, context)
    const { fallback } = config.resolve
    config.resolve.fallback = Array.isArray(fallback)
      ? [...fallback, { name: 'dotscore', onlyModule: true, alias: libraryPath('module') }]
      : { dotscore$: libraryPath('module'), ...fallback }

    protectVueScripts(config.module.rules, project)
    config.module.rules.push(
      // Loaders run from the last rule to the first, so this one runs before the user's compilers.
      {
        test: (file: string) => isScript(file) && project.choose(file) === 'rewritten',
        use: [loaderEntry(project, 'before')],
      },
      // After all other loaders: ts-loader has checked what the user wrote, and a component has become JavaScript.
      {
        test: (file: string) => (isScript(file) || isComponent(file)) && project.choose(file) !== 'skipped',
        resourceQuery: { not: [/[?&]type=style\b/] },
        enforce: 'post',
        use: [loaderEntry(project, 'after')],
      },
    )

    hooks.thisCompilation.tap('dotscore', ({ warnings }, { normalModuleFactory }) => {
      const warn = (message: string): void => void warnings.push(new Error(`dotscore: ${message}`))
      project.checkOptions(warn)
      normalModuleFactory.hooks.beforeResolve.tap('dotscore', ({ request, contextInfo }) => {
        if (INSTALL_ENTRY.test(request)) warn(installWarning(contextInfo.issuer || 'An entry'))
      })
    })
  }
  return { name: 'dotscore', apply }
}
