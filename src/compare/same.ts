import { select } from '../internal/select.js'
import type { OmittedAny } from '../internal/types.js'
import { keepSymbols } from '../internal/write.js'
import { heldBy, holdsProperty } from './held.js'

/**
 * Selects the entries that the other has too, with a deeply equal value. Arrays are compared index by index.
 *
 * @param {Collection} subject - The collection to select from.
 * @param {Collection} other - The collection to compare it with.
 * @returns {Collection} A new collection with those entries of the subject.
 * @example
 * same({ a: 1, b: [2] }, { a: 9, b: [2] }) // => { b: [2] }
 */
export function same<T>(subject: T, other: unknown): OmittedAny<T, PropertyKey>
export function same(subject: unknown, other: unknown): unknown {
  return keepSymbols(select(subject, heldBy(other)), subject, symbol => holdsProperty(other, subject, symbol))
}
