// The tools, which run only at build time. No entry of the library imports them.
//
//   rewrite/  turns method calls into calls of the functions
//   hosts/    connects the rewrite to each bundler, compiler and runtime
//   check/    the `dotscore check` command
//   syntax/   parsing, which they share
//
// This file, babel.ts, jest.ts, loader.ts and register.ts are the public entries.
import { bunPlugin } from './hosts/bun.js'
import { esbuildPlugin } from './hosts/esbuild.js'
import { type NextConfig, withRewrite } from './hosts/next.js'
import { Project } from './hosts/project.js'
import { rollupPlugin } from './hosts/rollup.js'
import { vitePlugin } from './hosts/vite.js'
import { webpackPlugin } from './hosts/webpack.js'
import { DEFAULT_OPTIONS, readOptions } from './options.js'
import { rewrite } from './rewrite/rewrite.js'
import type { EsbuildPlugin, NamedPlugin, PluginOptions, Transformed, WebpackPlugin } from './types.js'

export type { PluginOptions, Transformed } from './types.js'

/**
 * Rewrites the method calls in one file into calls of the functions. Throws a SyntaxError with the file's name and
 * line if it cannot parse the file.
 *
 * @param {string} code - The file's text.
 * @param {string} filename - The file's name. Its extension chooses the language.
 * @param {PluginOptions} [options] - As for the plugins. Without `include` or `exclude`, any file is rewritten.
 * @returns {{ code, map } | undefined} The new text and its source map, or nothing if there is nothing to change.
 * @example
 * import { transform } from 'dotscore/plugin'
 * transform('stock._len()', 'count.mjs').code.includes("from 'dotscore'") // => true
 * transform('stock.length', 'count.mjs') // => undefined
 */
export function transform(code: string, filename: string, options?: PluginOptions): Transformed | undefined {
  if (typeof code !== 'string') throw new TypeError('transform: expected the code as a string')
  if (typeof filename !== 'string') throw new TypeError("transform: expected the file's name")
  // Other keys are ignored, because this function also works as a Vite hook, which receives options such as `ssr`.
  const known = Object.entries(options ?? {}).filter(([key]) => Object.hasOwn(DEFAULT_OPTIONS, key))
  const checked = readOptions('transform', Object.fromEntries(known))
  const choosesFiles = checked.include.length > 0 || checked.exclude.length > 0
  const project = new Project(checked, '.')
  if (choosesFiles && project.choose(filename) !== 'rewritten') return undefined
  const rewritten = rewrite(code, filename, project.settingsFor(filename, {}))
  return rewritten && { code: rewritten.code, map: rewritten.map }
}

/**
 * The plugin that rewrites method calls in Vite: its dev server, its build, and Vitest.
 *
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * import { vite } from 'dotscore/plugin'
 * const config = { plugins: [vite()] }
 */
export function vite(options?: PluginOptions): NamedPlugin {
  return vitePlugin(readOptions('vite', options))
}

/**
 * The plugin that rewrites method calls in Rollup, Rolldown and tsdown.
 *
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * import { rollup } from 'dotscore/plugin'
 * const config = { input: 'src/main.js', plugins: [rollup({ exclude: 'src/vendor' })] }
 */
export function rollup(options?: PluginOptions): NamedPlugin {
  return rollupPlugin(readOptions('rollup', options))
}

/**
 * The plugin that rewrites method calls in esbuild and tsup.
 *
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * import { esbuild } from 'dotscore/plugin'
 * const config = { entryPoints: ['src/main.ts'], bundle: true, plugins: [esbuild()] }
 */
export function esbuild(options?: PluginOptions): EsbuildPlugin {
  return esbuildPlugin(readOptions('esbuild', options))
}

/**
 * The plugin that rewrites method calls in webpack 5 and Rspack.
 *
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * import { webpack } from 'dotscore/plugin'
 * const config = { entry: './src/main.js', plugins: [webpack()] }
 */
export function webpack(options?: PluginOptions): WebpackPlugin {
  return webpackPlugin(readOptions('webpack', options))
}

/**
 * The plugin that rewrites method calls in Bun. Pass it to `Bun.build`, or to `Bun.plugin` in a preloaded file.
 *
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * import { bun } from 'dotscore/plugin'
 * const config = { entrypoints: ['src/main.ts'], plugins: [bun()] }
 */
export function bun(options?: PluginOptions): EsbuildPlugin {
  return bunPlugin(readOptions('bun', options))
}

/**
 * Adds the rewrite to a Next config, for both Turbopack and webpack. It does not mutate the config.
 *
 * @param {object | Function} [config] - Your config: an object, a promise of one, or a function that returns one.
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object | Function} The new config, in the same form.
 * @example
 * import { next } from 'dotscore/plugin'
 * next({ reactStrictMode: true }).reactStrictMode // => true
 */
export function next<Config extends object = object>(config?: Config, options?: PluginOptions): Config {
  const checked = readOptions('next', options)
  function extend(given: unknown): unknown {
    if (typeof given === 'function') return (...args: unknown[]) => extend(given(...args))
    if (given instanceof Promise) return given.then(extend)
    if (typeof given !== 'object' || Array.isArray(given)) throw new TypeError("next: expected Next's config")
    return withRewrite(given as NextConfig, checked)
  }
  return extend(config ?? {}) as Config
}
