import { checkFunction, fail } from '../internal/check.js'
import { isDenseArray, shapeOf } from '../internal/entries.js'
import type { KeyOf, SomeValue, ValueOf } from '../internal/types.js'
import type { Bag, Callback } from '../internal/value.js'
import { forEach, isStillThere } from './for-each.js'

export type Reducer<T, R, Next = R> = (total: R, value: ValueOf<T>, key: KeyOf<T>, subject: T) => Next

/** The usual case, in a loop of its own that goes as `forEach` does and spares a second call for each entry. */
function reduceProperties(subject: unknown, fn: Callback, total: unknown): unknown {
  const keys = Object.keys(subject ?? {})
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = (subject as Bag)[key]
    if (isStillThere(subject, key, value)) total = fn(total, value, key, subject)
  }
  return total
}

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
  if (initial.length && isDenseArray(subject)) return Array.prototype.reduce.call(subject, fn, initial[0])
  if (initial.length && shapeOf(subject) === 'Object') return reduceProperties(subject, fn, initial[0])
  let [total] = initial
  let hasTotal = initial.length > 0
  forEach(subject, (value, key) => {
    total = hasTotal ? fn(total, value, key, subject) : value
    hasTotal = true
  })
  return hasTotal ? total : fail('reduce', 'an entry or an initial value')
}
