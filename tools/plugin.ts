// The Node-only tools. `rewrite/` turns method calls into calls of the functions, `hosts/` fits it to the bundlers
// and to Node, `check/` is the command, and `syntax/` is what they share. No entry of the library imports any of it.
import { esbuildPlugin } from './hosts/esbuild.js'
import { readOptions } from './hosts/filter.js'
import { rollupPlugin } from './hosts/rollup.js'
import { vitePlugin } from './hosts/vite.js'
import { webpackPlugin } from './hosts/webpack.js'
import { rewrite } from './rewrite/rewrite.js'
import type { EsbuildPlugin, NamedPlugin, PluginOptions, Transformed, WebpackPlugin } from './types.js'

export type { PluginOptions, Transformed } from './types.js'

/**
 * Rewrites the method calls of one file into calls of the functions. It gives nothing when there is nothing to
 * change, and throws a SyntaxError with the file's name and line when it cannot parse it. The name's extension
 * chooses the language.
 *
 * @example
 * import { transform } from 'dotscore/plugin'
 * transform('stock._len()', 'count.mjs').code.includes("from 'dotscore'") // => true
 * transform('stock.length', 'count.mjs') // => undefined
 */
export function transform(code: string, filename: string): Transformed | undefined {
  if (typeof code !== 'string') throw new TypeError('transform: expected the code as a string')
  if (typeof filename !== 'string') throw new TypeError("transform: expected the file's name")
  const transformed = rewrite(code, filename)
  return transformed && { ...transformed }
}

/**
 * The plugin that runs the methods without the patch in Vite: its dev server, its build, and Vitest.
 *
 * @example
 * import { vite } from 'dotscore/plugin'
 * const config = { plugins: [vite()] }
 */
export function vite(options?: PluginOptions): NamedPlugin {
  return vitePlugin(readOptions('vite', options))
}

/**
 * The plugin that runs the methods without the patch in Rollup.
 *
 * @example
 * import { rollup } from 'dotscore/plugin'
 * const config = { input: 'src/main.js', plugins: [rollup({ exclude: 'src/vendor' })] }
 */
export function rollup(options?: PluginOptions): NamedPlugin {
  return rollupPlugin(readOptions('rollup', options))
}

/**
 * The plugin that runs the methods without the patch in esbuild.
 *
 * @example
 * import { esbuild } from 'dotscore/plugin'
 * const config = { entryPoints: ['src/main.ts'], bundle: true, plugins: [esbuild()] }
 */
export function esbuild(options?: PluginOptions): EsbuildPlugin {
  return esbuildPlugin(readOptions('esbuild', options))
}

/**
 * The plugin that runs the methods without the patch in webpack 5.
 *
 * @example
 * import { webpack } from 'dotscore/plugin'
 * const config = { entry: './src/main.js', plugins: [webpack()] }
 */
export function webpack(options?: PluginOptions): WebpackPlugin {
  return webpackPlugin(readOptions('webpack', options))
}
