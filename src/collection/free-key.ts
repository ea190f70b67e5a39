import { checkObject, fail } from '../internal/check.js'
import { hasKey } from '../internal/lookup.js'

export interface FreeKeyOptions {
  /** `'f'` by default. */
  prefix?: string
  /** The first number to try: 0 by default. */
  start?: number
  /** Tries the bare prefix first. */
  checkPrefix?: boolean
}

/**
 * Gives the first unused key of the form prefix + number. An inherited key counts as used.
 *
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
