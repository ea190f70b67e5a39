import { checkFunction, fail } from '../internal/check.js'
import type { KeyOf, SomeValue, ValueOf } from '../internal/types.js'
import { forEach } from './for-each.js'

export type Reducer<T, R, Next = R> = (total: R, value: ValueOf<T>, key: KeyOf<T>, subject: T) => Next

/**
 * Folds the entries into one value with `fn(total, value, key, subject)`. As on arrays, the first value starts the
 * total when there is no `initial`, and having neither is a TypeError.
 *
 * @example
 * reduce({ a: 1, b: 2, c: 3 }, (sum, n) => sum + n) // => 6
 * reduce({ a: 1, b: 2 }, (text, n, key) => text + key + n, '') // => 'a1b2'
 */
export function reduce<T>(subject: T, fn: Reducer<T, ValueOf<T>, SomeValue<T>>): ValueOf<T>
export function reduce<T, R>(subject: T, fn: Reducer<T, R>, initial: R): R
export function reduce(subject: unknown, fn: unknown, ...initial: unknown[]): unknown {
  checkFunction('reduce', fn)
  let [total] = initial
  let hasTotal = initial.length > 0
  forEach(subject, (value, key) => {
    total = hasTotal ? fn(total, value, key, subject) : value
    hasTotal = true
  })
  return hasTotal ? total : fail('reduce', 'an entry or an initial value')
}
