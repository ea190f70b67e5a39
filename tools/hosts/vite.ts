import { isScript } from '../syntax/search.js'
import type { NamedPlugin } from '../types.js'
import { createFilter, fileOf, isComponent, type Selection } from './filter.js'
import { resolveFrom, transformModule } from './rollup.js'

const INLINE_SCRIPT = /[?&]html-proxy\b.*\.js$/

export function vitePlugin(selection: Selection): NamedPlugin {
  let root = process.cwd()
  let isWanted = createFilter(selection, root)
  const plugin = {
    name: 'dotscore',
    // After the plugins that compile components, so that the calls in their templates are JavaScript too.
    enforce: 'post',
    config: () => ({
      // The dev server scans the source as it was written. Meeting this import only later, it would reload the page.
      optimizeDeps: { include: ['dotscore'] },
      // A build bundles each worker apart, with these plugins alone.
      worker: { plugins: () => [vitePlugin(selection)] },
    }),
    configResolved(config: { root: string }): void {
      root = config.root
      isWanted = createFilter(selection, root)
    },
    resolveId: resolveFrom(() => root),
    transform(code: string, id: string) {
      const isCode = isScript(fileOf(id)) || isComponent(id) || INLINE_SCRIPT.test(id)
      return isCode ? transformModule(code, id, isWanted) : undefined
    },
  }
  return plugin
}
