import { checkFunction } from '../internal/check.js'
import type { Visit } from '../internal/types.js'
import { firstEntry } from './first-entry.js'

/**
 * Tells whether any entry passes the test, and stops at the first that does.
 *
 * @example
 * some({ nails: 40, bolts: 0 }, n => n === 0) // => true
 */
export function some<T>(subject: T, test: Visit<T>): boolean
export function some(subject: unknown, test: unknown): boolean {
  checkFunction('some', test)
  return !!firstEntry(subject, test, true)
}
