import { checkOptionalFunction } from '../internal/check.js'
import { collect, propertiesUnder } from '../internal/entries.js'
import type { AnyFunction, ValueOf } from '../internal/types.js'
import { type Callback, isUntagged } from '../internal/value.js'
import type { Counted } from './for-each.js'

/**
 * An array of the callback's results, or of the values if there is no callback. Two overloads would be simpler, but a
 * function with overloads loses its types as a step of `pipe`.
 */
export type Listed<T, R, Given> = Given extends [AnyFunction]
  ? R[]
  : Given extends [undefined?]
    ? ValueOf<T>[]
    : (R | ValueOf<T>)[]

/** The general code, for every shape. */
function anyToArray(subject: unknown, fn?: Callback): unknown[] {
  let index = 0
  return collect(subject, (value, key) => (fn ? fn(value, key, subject, index++) : value))
}

/**
 * Returns an array of the values, or of what a callback returns for each entry.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(value, key, subject, index) => any} [fn] - Returns the item for one entry.
 * @returns {any[]} A new array.
 * @example
 * toArray({ a: 1, b: 2 }, (n, key) => key + n) // => ['a1', 'b2']
 */
export function toArray<T, R = ValueOf<T>, Given extends [unknown?] = [AnyFunction]>(
  subject: T,
  ...fn: Given & [fn?: Counted<T, R>]
): Listed<T, R, Given>
export function toArray(subject: unknown, fn?: unknown): unknown[] {
  checkOptionalFunction('toArray', fn)
  if (!isUntagged(subject)) return anyToArray(subject, fn)
  const keys = Object.keys(subject)
  const list = propertiesUnder(subject, keys)
  for (let index = 0; fn && index < keys.length; index++) list[index] = fn(list[index], keys[index], subject, index)
  return list
}
