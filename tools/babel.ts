import { type BabelApi, babelPlugin } from './hosts/babel.js'
import { readOptions } from './options.js'
import type { PluginOptions } from './types.js'

/**
 * The rewrite as a Babel plugin, for babel-jest, Metro and Expo. It runs before all other plugins and presets.
 *
 * @param {object} api - Passed by Babel.
 * @param {PluginOptions} [options] - Which files to rewrite, and whether to inline calls.
 * @returns {object} The plugin.
 * @example
 * const config = { plugins: ['dotscore/babel'] }
 */
export default function babel(api: object, options?: PluginOptions): object {
  return babelPlugin(api as BabelApi, readOptions('dotscore/babel', options))
}
