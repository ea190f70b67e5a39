import { checkFunction } from '../internal/check.js'
import type { Visit } from '../internal/types.js'
import { firstEntry } from './first-entry.js'

/**
 * Tells whether all entries pass the test. A subject without entries passes.
 *
 * @example
 * every({ nails: 40, bolts: 0 }, n => n > 0) // => false
 * every({}, n => n > 0) // => true
 */
export function every<T>(subject: T, test: Visit<T>): boolean
export function every(subject: unknown, test: unknown): boolean {
  checkFunction('every', test)
  return !firstEntry(subject, test, false)
}
