import { checkOptionalFunction } from '../internal/check.js'
import { entriesOf, propertiesUnder, shapeOf } from '../internal/entries.js'
import type { KeyOf, ValueOf, Visit } from '../internal/types.js'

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
  if (test || shapeOf(subject) !== 'Object') return entriesOf(subject, test)
  const keys = Object.keys(subject ?? {})
  const pairs = propertiesUnder(subject, keys)
  for (let index = 0; index < keys.length; index++) pairs[index] = [keys[index], pairs[index]]
  return pairs
}
