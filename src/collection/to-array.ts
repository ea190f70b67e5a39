import { checkOptionalFunction } from '../internal/check.js'
import { collect } from '../internal/entries.js'
import type { ValueOf } from '../internal/types.js'
import type { Counted } from './for-each.js'

/**
 * Lists `fn(value, key, subject, index)` for each entry, or without `fn` the values.
 *
 * @example
 * toArray({ a: 1, b: 2 }, (n, key) => key + n) // => ['a1', 'b2']
 */
export function toArray<T, R = ValueOf<T>>(subject: T, fn?: Counted<T, R>): R[]
export function toArray(subject: unknown, fn?: unknown): unknown[] {
  checkOptionalFunction('toArray', fn)
  let index = 0
  return collect(subject, (value, key) => (fn ? fn(value, key, subject, index++) : value))
}
