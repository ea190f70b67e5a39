import { jestTransformer } from './hosts/jest.js'
import { readOptions, withoutInline } from './options.js'
import type { JestOptions } from './types.js'

/**
 * Called by Jest, with the options from its config.
 *
 * @param {JestOptions} [options] - The transformer to wrap, and the options of the plugins.
 * @returns {object} The transformer.
 */
export function createTransformer({ transformer = 'babel-jest', ...options }: JestOptions = {}): object {
  const [name, config = {}] = typeof transformer === 'string' ? [transformer] : Array.from(transformer ?? [])
  if (typeof name !== 'string') {
    throw new TypeError('dotscore/jest: expected transformer to be a name or [name, options]')
  }
  return jestTransformer(name, config as object, withoutInline(readOptions('dotscore/jest', options)))
}

/**
 * A Jest transformer that adds the rewrite to another transformer.
 *
 * @example
 * const config = { transform: { '\\.ts$': ['dotscore/jest', { transformer: 'ts-jest' }] } }
 */
const jest: { createTransformer(options?: JestOptions): object } = { createTransformer }

export default jest
