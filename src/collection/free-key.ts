import { checkObject, fail } from '../internal/check.js'
import { hasKey } from '../internal/lookup.js'

export interface FreeKeyOptions {
  /** `'f'` by default. */
  prefix?: string
  /** The first number to try: 0 by default. */
  start?: number
  /** Tries the prefix alone first. */
  checkPrefix?: boolean
}

/**
 * Returns the first unused key that is a prefix followed by a number. An inherited key counts as used.
 *
 * @param {Collection} subject - The collection whose keys are in use.
 * @param {object} [options] - How to make the key.
 * @param {string} [options.prefix] - The start of the key. The default is `'f'`.
 * @param {number} [options.start] - The first number to try. The default is 0.
 * @param {boolean} [options.checkPrefix] - Tries the prefix alone first.
 * @returns {string} The unused key.
 * @example
 * freeKey({ f0: 1, f1: 1 }) // => 'f2'
 * freeKey({ copy: 1 }, { prefix: 'copy', start: 2, checkPrefix: true }) // => 'copy2'
 */
export function freeKey(subject: unknown, options?: FreeKeyOptions): string {
  checkObject('freeKey', options ?? {})
  const { prefix = 'f', start = 0, checkPrefix } = options ?? {}
  if (typeof prefix !== 'string' || !Number.isSafeInteger(start)) fail('freeKey', 'a text prefix and a whole start')
  if (checkPrefix && !hasKey(subject, prefix)) return prefix
  for (let tried = 0; ; tried++) if (!hasKey(subject, prefix + (start + tried))) return prefix + (start + tried)
}
