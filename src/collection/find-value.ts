import { checkFunction } from '../internal/check.js'
import type { Guard, ValueOf, Visit } from '../internal/types.js'
import { firstEntry } from './first-entry.js'

/**
 * Returns the first value that passes a test. To get its key, use `find`.
 *
 * @param {Collection} subject - The collection to search.
 * @param {(value, key, subject) => boolean} test - Called for each entry, until one passes.
 * @param {any} [fallback] - Returned if no entry passes.
 * @returns {any} The value, or the fallback.
 * @example
 * findValue({ a: 1, b: 5 }, n => n > 2) // => 5
 * findValue([], n => n > 2, 'none') // => 'none'
 */
export function findValue<T, V extends ValueOf<T>, F = undefined>(subject: T, test: Guard<T, V>, fallback: F): V | F
export function findValue<T, F = undefined>(subject: T, test: Visit<T>, fallback: F): ValueOf<T> | F
export function findValue<T, V extends ValueOf<T>, F = undefined>(
  subject: T,
  test: Guard<T, V>,
  fallback?: F,
): V | F | undefined
export function findValue<T, F = undefined>(subject: T, test: Visit<T>, fallback?: F): ValueOf<T> | F | undefined
export function findValue(subject: unknown, test: unknown, fallback?: unknown): unknown {
  checkFunction('findValue', test)
  const entry = firstEntry(subject, test, true)
  return entry ? entry[1] : fallback
}
