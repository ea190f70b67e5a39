import { sameValueZero } from '../internal/value.js'
import { firstEntry } from './first-entry.js'

/**
 * Checks whether a collection contains a value. It compares as `Array.prototype.includes` does. To check for a key, use
 * `hasAt`.
 *
 * @param {Collection} subject - The collection to search.
 * @param {any} value - The value to look for.
 * @returns {boolean} Whether some entry has that value.
 * @example
 * has({ nuts: 12 }, 12) // => true
 * has({ nuts: 12 }, '12') // => false
 */
export function has(subject: unknown, value: unknown): boolean {
  if (Array.isArray(subject)) return Array.prototype.includes.call(subject, value)
  return !!firstEntry(subject, own => sameValueZero(own, value), true)
}
