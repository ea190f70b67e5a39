import { isScript } from '../syntax/search.js'
import type { NamedPlugin } from '../types.js'
import { createFilter, fileOf, isComponent, type Selection } from './filter.js'
import { transformModule } from './rollup.js'

const INLINE_SCRIPT = /[?&]html-proxy\b.*\.js$/

export function vitePlugin(selection: Selection): NamedPlugin {
  let isWanted = createFilter(selection, process.cwd())
  const plugin = {
    name: 'dotscore',
    // After the plugins that compile components, so that the calls in their templates are JavaScript too.
    enforce: 'post',
    // The dev server scans the source as it was written. Meeting this import only later, it would reload the page.
    config: () => ({ optimizeDeps: { include: ['dotscore'] } }),
    configResolved({ root }: { root: string }): void {
      isWanted = createFilter(selection, root)
    },
    transform(code: string, id: string) {
      const isCode = isScript(fileOf(id)) || isComponent(id) || INLINE_SCRIPT.test(id)
      return isCode ? transformModule(code, id, isWanted) : undefined
    },
  }
  return plugin
}
