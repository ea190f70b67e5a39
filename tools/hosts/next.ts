import { join } from 'node:path'
import { methodNames } from '../method-names.js'
import type { Options } from '../options.js'
import { Project } from './project.js'
import { loaderEntry, webpackPlugin } from './webpack.js'

interface WebpackConfig {
  plugins?: unknown[]
  module: { rules: unknown[] }
}

/** The parts of Next's config that are changed here. */
export interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context?: { nextRuntime?: string }) => WebpackConfig) | null
}

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'

/** Turbopack tests this itself, which is much faster than sending every file to a loader. */
const MAY_NEED_LOADER = new RegExp(['dotscore', ...methodNames].join('|').replaceAll('$', '\\$'))

const EDGE_RULE = {
  test: /\.c?js$/,
  include: [join(__dirname, '../esm'), join(__dirname, '../cjs')],
  loader: join(__dirname, 'edge-loader.cjs'),
}

export function withRewrite(config: NextConfig, options: Options): NextConfig {
  const { turbopack, webpack } = config
  const rule = { condition: { content: MAY_NEED_LOADER }, loaders: [loaderEntry(new Project(options, '.'), 'alone')] }
  return {
    ...config,
    turbopack: {
      ...turbopack,
      rules: { ...turbopack?.rules, [SCRIPTS]: [turbopack?.rules?.[SCRIPTS] ?? [], rule].flat() },
    },
    webpack(given, context) {
      const result = webpack ? webpack.call(this, given, context) : given
      result.plugins = [...(result.plugins ?? []), webpackPlugin(options)]
      if (context?.nextRuntime === 'edge') result.module.rules.push(EDGE_RULE)
      return result
    },
  }
}
