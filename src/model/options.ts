import { checkOptions, fail } from '../internal/check.js'
import type { AnyObject } from '../internal/value.js'
import { isPlainObject } from './category.js'

/**
 * Checks the options of a function that may be used as a callback, as in `array.map(toPaths)`. It then gets an index or
 * an array, so anything but a plain object counts as no options. `flags` are the `known` names that take a boolean.
 */
export function readOptions(name: string, options: unknown, known: string[], flags: string[]): AnyObject {
  if (!isPlainObject(options)) return {}
  checkOptions(name, options, known)
  for (const flag of flags) if (typeof (options[flag] ?? true) !== 'boolean') fail(name, `true or false for ${flag}`)
  return options
}
