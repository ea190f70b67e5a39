import { checkOptionalFunction } from '../internal/check.js'
import { valuesOf } from '../internal/entries.js'
import type { Guard, ValueOf, Visit } from '../internal/types.js'
import { toArray } from './to-array.js'

/**
 * Returns the values of a collection, or those that pass a test.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(value, key, subject) => boolean} [test] - Returns only the values that pass.
 * @returns {any[]} The values.
 * @example
 * values({ nails: 40, bolts: 0, nuts: 12 }, n => n > 0) // => [40, 12]
 */
export function values<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): V[]
export function values<T>(subject: T, test?: Visit<T>): ValueOf<T>[]
export function values(subject: unknown, test?: unknown): unknown[] {
  checkOptionalFunction('values', test)
  return test ? valuesOf(subject, test) : toArray(subject)
}
