import { sameValueZero } from '../internal/value.js'
import { firstEntry } from './first-entry.js'

/**
 * Tells whether some entry is that very value (SameValueZero). To ask about a key, use `hasAt`.
 *
 * @example
 * has({ nuts: 12 }, 12) // => true
 * has({ nuts: 12 }, '12') // => false
 */
export function has(subject: unknown, value: unknown): boolean {
  if (Array.isArray(subject)) return Array.prototype.includes.call(subject, value)
  return !!firstEntry(subject, own => sameValueZero(own, value), true)
}
