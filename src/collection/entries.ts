import { checkOptionalFunction } from '../internal/check.js'
import { entriesOf } from '../internal/entries.js'
import type { KeyOf, ValueOf, Visit } from '../internal/types.js'
import { toArray } from './to-array.js'

/**
 * Returns the `[key, value]` pairs of a collection, or those that pass a test.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(value, key, subject) => boolean} [test] - Returns only the entries that pass.
 * @returns {[key, value][]} The pairs.
 * @example
 * entries({ nails: 40, bolts: 0 }) // => [['nails', 40], ['bolts', 0]]
 * entries(new Set(['a'])) // => [['a', 'a']]
 */
export function entries<T>(subject: T, test?: Visit<T>): [KeyOf<T>, ValueOf<T>][]
export function entries(subject: unknown, test?: unknown): unknown[] {
  checkOptionalFunction('entries', test)
  return test ? entriesOf(subject, test) : toArray(subject, (value, key) => [key, value])
}
