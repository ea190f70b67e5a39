import { select } from '../internal/select.js'
import type { OmittedAny } from '../internal/types.js'
import { keepSymbols } from '../internal/write.js'
import { heldBy, holdsProperty } from './held.js'

/**
 * Selects the entries that the other lacks, or holds with a different value. What only the other has is not listed.
 *
 * @param {Collection} subject - The collection to select from.
 * @param {Collection} other - The collection to compare it with.
 * @returns {Collection} A new collection with those entries of the subject.
 * @example
 * diff({ a: 1, b: [2] }, { a: 9, b: [2], c: 3 }) // => { a: 1 }
 */
export function diff<T>(subject: T, other: unknown): OmittedAny<T, PropertyKey>
export function diff(subject: unknown, other: unknown): unknown {
  const isHeld = heldBy(other)
  const different = select(subject, (value, key) => !isHeld(value, key, subject))
  return keepSymbols(different, subject, symbol => !holdsProperty(other, subject, symbol))
}
