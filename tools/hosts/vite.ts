import type { PluginContext } from 'rollup'
import { type Options, withoutInline } from '../options.js'
import { isScript } from '../syntax/search.js'
import type { NamedPlugin } from '../types.js'
import { fileOf, isComponent } from './filter.js'
import { Project } from './project.js'
import { hostFor, isVirtual, resolveFrom, transformModule, warnIn } from './rollup.js'
import { installWarning } from './warnings.js'

const INLINE_SCRIPT = /[?&]html-proxy\b.*\.js$/

/** The dev server bundles packages in advance, so there the installer shows only by the symbol that it uses. */
const hasBundledInstaller = (code: string, id: string): boolean =>
  /\/deps\/[^/]+\?v=/.test(id) && code.includes('Symbol.for("dotscore.method")')

interface ViteConfig {
  root: string
  mode?: string
  plugins?: { name: string }[]
}

const runsTests = ({ mode, plugins = [] }: ViteConfig): boolean =>
  mode !== 'benchmark' && plugins.some(({ name }) => /^vitest\b/.test(name))

export function vitePlugin(options: Options): NamedPlugin {
  let project = new Project(options, process.cwd())
  const beforeCompilers = {
    name: 'dotscore:before-compilers',
    transform: (code: string, id: string) =>
      isScript(fileOf(id)) && !isVirtual(id) ? project.protect(code, fileOf(id), hostFor(id)) : undefined,
  }
  const plugin = {
    name: 'dotscore',
    // After the plugins that compile components, so that the calls in their templates are JavaScript too.
    enforce: 'post',
    config: () => ({
      // The dev server scans the original source. If it met this import only later, it would reload the page.
      optimizeDeps: { include: ['dotscore'] },
      // A build bundles each worker separately, with only these plugins.
      worker: { plugins: () => [vitePlugin(options)] },
    }),
    configResolved(config: ViteConfig): void {
      project = new Project(runsTests(config) ? withoutInline(options) : options, config.root)
      // A plugin has only one position in the list, so this plugin adds a second.
      config.plugins?.unshift(beforeCompilers)
    },
    buildStart(this: PluginContext): void {
      project.checkOptions(warnIn(this))
    },
    resolveId: resolveFrom(() => project.root),
    transform(this: PluginContext, code: string, id: string) {
      if (hasBundledInstaller(code, id)) this.warn(installWarning(fileOf(id)))
      const isCode = isScript(fileOf(id)) || isComponent(id) || INLINE_SCRIPT.test(id)
      return isCode ? transformModule(this, project, code, id) : undefined
    },
  }
  return plugin
}
