import { search } from '../internal/entries.js'
import { sameValueZero } from '../internal/value.js'

/**
 * Tells whether some entry is that very value (SameValueZero). To ask about a key, use `hasAt`.
 *
 * @example
 * has({ nuts: 12 }, 12) // => true
 * has({ nuts: 12 }, '12') // => false
 */
export function has(subject: unknown, value: unknown): boolean {
  if (Array.isArray(subject)) return Array.prototype.includes.call(subject, value)
  return !!search(subject, own => sameValueZero(own, value))
}
