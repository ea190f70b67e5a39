import { join } from 'node:path'
import type { PluginContext } from 'rollup'
import { rewrite } from '../rewrite/rewrite.js'
import { isScript } from '../syntax/search.js'
import type { NamedPlugin, Transformed } from '../types.js'
import { createFilter, fileOf, isComponent, type Selection } from './filter.js'

/** The `transform` hook of Rollup and Vite. An id that starts with NUL is another plugin's own module. */
export function transformModule(
  code: string,
  id: string,
  isWanted: (file: string) => boolean,
): Transformed | undefined {
  const file = fileOf(id)
  // An import can be shaken, and a `require` cannot.
  return !id.startsWith('\0') && isWanted(file) ? rewrite(code, file, { preferred: 'module' }) : undefined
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

export function rollupPlugin(selection: Selection): NamedPlugin {
  const isWanted = createFilter(selection, process.cwd())
  const transformOf = (order: string, isKind: (id: string) => boolean): object => ({
    order,
    handler: (code: string, id: string) => (isKind(id) ? transformModule(code, id, isWanted) : undefined),
  })
  // Scripts go first, before the CommonJS plugin disguises a `require` of the methods. Components go last, once
  // they are JavaScript. A plugin has one `transform`, so this one brings another along.
  const components = { name: 'dotscore:components', transform: transformOf('post', isComponent) }
  const plugin = {
    name: 'dotscore',
    options: (input: { plugins?: unknown }) => ({ ...input, plugins: [input.plugins, components] }),
    resolveId: resolveFrom(process.cwd),
    transform: transformOf('pre', id => isScript(fileOf(id))),
  }
  return plugin
}
