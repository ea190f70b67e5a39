import { checkFunction } from '../internal/check.js'
import type { Visit } from '../internal/types.js'
import { firstEntry } from './first-entry.js'

/**
 * Checks whether all entries pass a test. It stops at the first that fails.
 *
 * @param {Collection} subject - The collection to check.
 * @param {(value, key, subject) => boolean} test - Called for each entry.
 * @returns {boolean} Whether all passed. It is true for an empty collection.
 * @example
 * every({ nails: 40, bolts: 0 }, n => n > 0) // => false
 * every({}, n => n > 0) // => true
 */
export function every<T>(subject: T, test: Visit<T>): boolean
export function every(subject: unknown, test: unknown): boolean {
  checkFunction('every', test)
  return !firstEntry(subject, test, false)
}
