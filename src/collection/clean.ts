import { select } from '../internal/select.js'
import type { Selected, ValueOf } from '../internal/types.js'

/**
 * Returns a copy with only the truthy values. It drops `0`, `''` and `false`, as well as null and undefined.
 *
 * @param {Collection} subject - The collection to copy.
 * @returns {Collection} A new collection of the same kind.
 * @example
 * clean({ a: 0, b: '', c: null, d: 'x' }) // => { d: 'x' }
 */
export function clean<T>(subject: T): Selected<T, Exclude<ValueOf<T>, null | undefined | false | 0 | 0n | ''>>
export function clean(subject: unknown): unknown {
  return select(subject, value => value)
}
