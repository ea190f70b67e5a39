import { checkOptionalFunction } from '../internal/check.js'
import { keysOf } from '../internal/entries.js'
import type { KeyOf, Visit } from '../internal/types.js'

/**
 * Returns the keys of a collection, or of the entries that pass a test. The keys of an array are numbers.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(value, key, subject) => boolean} [test] - Returns only the keys whose entries pass.
 * @returns {key[]} The keys.
 * @example
 * keys({ nails: 40, bolts: 0 }) // => ['nails', 'bolts']
 * keys([3, 0, 4], n => n > 0) // => [0, 2]
 */
export function keys<T>(subject: T, test?: Visit<T>): KeyOf<T>[]
export function keys(subject: unknown, test?: unknown): unknown[] {
  checkOptionalFunction('keys', test)
  return keysOf(subject, test)
}
