import { checkOptionalFunction } from '../internal/check.js'
import { collect, propertiesUnder } from '../internal/entries.js'
import type { AnyFunction, ValueOf } from '../internal/types.js'
import { type Callback, isUntagged } from '../internal/value.js'
import type { Counted } from './for-each.js'

/**
 * The results of the function, if one is given. Without one, `R` is only what the caller hopes for. Two overloads
 * would say so more simply, but a function with overloads loses its types as a step of `pipe`.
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
 * Lists `fn(value, key, subject, index)` for each entry, or without `fn` the values.
 *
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
