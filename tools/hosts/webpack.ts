import { join } from 'node:path'
import { isScript } from '../syntax/search.js'
import type { WebpackPlugin } from '../types.js'
import { createFilter, isComponent, type Selection } from './filter.js'

interface Compiler {
  context: string
  options: { module: { rules: unknown[] }; resolve: { fallback?: object } }
}

export function webpackPlugin(selection: Selection): WebpackPlugin {
  function apply({ context, options }: Compiler): void {
    const isWanted = createFilter(selection, context)
    const { fallback } = options.resolve
    const entry = join(__dirname, '../esm/index.js')
    options.resolve.fallback = Array.isArray(fallback)
      ? [...fallback, { name: 'dotscore', onlyModule: true, alias: entry }]
      : { dotscore$: entry, ...fallback }
    options.module.rules.push({
      test: (file: string) => (isScript(file) || isComponent(file)) && isWanted(file),
      resourceQuery: { not: [/[?&]type=style\b/] },
      // After the other loaders: ts-loader then checks the types of what the user wrote, and a component is JavaScript.
      enforce: 'post',
      loader: join(__dirname, 'webpack-loader.cjs'),
    })
  }
  return { name: 'dotscore', apply }
}
