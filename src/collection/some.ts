import { checkFunction } from '../internal/check.js'
import { search } from '../internal/entries.js'
import type { Visit } from '../internal/types.js'

/**
 * Tells whether any entry passes the test, and stops at the first that does.
 *
 * @example
 * some({ nails: 40, bolts: 0 }, n => n === 0) // => true
 */
export function some<T>(subject: T, test: Visit<T>): boolean
export function some(subject: unknown, test: unknown): boolean {
  checkFunction('some', test)
  if (Array.isArray(subject)) return Array.prototype.findIndex.call(subject, test) >= 0
  return !!search(subject, test)
}
