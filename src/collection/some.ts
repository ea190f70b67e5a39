import { checkFunction } from '../internal/check.js'
import type { Visit } from '../internal/types.js'
import { firstEntry } from './first-entry.js'

/**
 * Checks whether any entry passes a test. It stops at the first that does.
 *
 * @param {Collection} subject - The collection to check.
 * @param {(value, key, subject) => boolean} test - Called for each entry.
 * @returns {boolean} Whether an entry passed.
 * @example
 * some({ nails: 40, bolts: 0 }, n => n === 0) // => true
 */
export function some<T>(subject: T, test: Visit<T>): boolean
export function some(subject: unknown, test: unknown): boolean {
  checkFunction('some', test)
  return !!firstEntry(subject, test, true)
}
