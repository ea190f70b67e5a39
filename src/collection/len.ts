import { checkOptionalFunction } from '../internal/check.js'
import { keysOf, sizeOf } from '../internal/entries.js'
import type { Visit } from '../internal/types.js'

/**
 * Counts the entries of a collection, or those that pass a test. A key named `length` is an ordinary entry.
 *
 * @param {Collection} subject - The collection to count.
 * @param {(value, key, subject) => boolean} [test] - Counts only the entries that pass.
 * @returns {number} The number of entries.
 * @example
 * len({ a: 1, b: 2 }) // => 2
 * len([3, 0, 4], n => n > 0) // => 2
 */
export function len<T>(subject: T, test?: Visit<T>): number
export function len(subject: unknown, test?: unknown): number {
  checkOptionalFunction('len', test)
  return test ? keysOf(subject, test).length : sizeOf(subject)
}
