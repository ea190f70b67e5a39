import { checkFunction, fail } from '../internal/check.js'
import type { KeyOf, SomeValue, ValueOf } from '../internal/types.js'
import { type Callback, isUntagged } from '../internal/value.js'
import { forEach, isStillThere } from './for-each.js'

export type Reducer<T, R, Next = R> = (total: R, value: ValueOf<T>, key: KeyOf<T>, subject: T) => Next

/** The general code, for every shape and for a call without an initial value. */
function reduceAny(subject: unknown, fn: Callback, total: unknown, hasTotal: boolean): unknown {
  forEach(subject, (value, key) => {
    total = hasTotal ? fn(total, value, key, subject) : value
    hasTotal = true
  })
  return hasTotal ? total : fail('reduce', 'an entry or an initial value')
}

/**
 * Combines the entries into one value. As with an array, the first value is the start if there is no `initial`, and an
 * empty collection then throws a TypeError.
 *
 * @param {Collection} subject - The collection to reduce.
 * @param {(total, value, key, subject) => any} fn - Returns the next total.
 * @param {any} [initial] - The first total.
 * @returns {any} The last total.
 * @example
 * reduce({ a: 1, b: 2, c: 3 }, (sum, n) => sum + n) // => 6
 * reduce({ a: 1, b: 2 }, (text, n, key) => text + key + n, '') // => 'a1b2'
 */
export function reduce<T>(subject: T, fn: Reducer<T, ValueOf<T>, SomeValue<T>>): ValueOf<T>
export function reduce<T, R>(subject: T, fn: Reducer<T, R>, initial: R): R
export function reduce(subject: unknown, fn: unknown, ...initial: unknown[]): unknown {
  checkFunction('reduce', fn)
  const hasTotal = initial.length > 0
  let total = initial[0]
  // Like `forEach`, both loops skip what the callback has removed.
  if (hasTotal && Array.isArray(subject)) {
    for (let index = 0, { length } = subject; index < length; index++) {
      const value = subject[index]
      if (value === undefined && index >= subject.length) break
      total = fn(total, value, index, subject)
    }
  } else if (hasTotal && isUntagged(subject)) {
    const keys = Object.keys(subject)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      const value = subject[key]
      if (isStillThere(subject, key, value)) total = fn(total, value, key, subject)
    }
  } else return reduceAny(subject, fn, total, hasTotal)
  return total
}
