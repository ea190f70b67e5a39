import { removeKeys, type Thinned } from '../collection/remove.js'
import { keysOf } from '../internal/entries.js'
import type { AnyFunction, ResultType } from '../internal/types.js'
import { isObject } from '../internal/value.js'

export type Cleared<T> = ResultType<T, ExactCleared<T>, GenericCleared<T>>

type GenericCleared<T, Self = T> = T extends object ? Partial<Self> : ResultType<T, ExactCleared<T>, unknown>

type ExactCleared<T> = unknown extends T
  ? unknown
  : T extends string
    ? ''
    : T extends number
      ? 0
      : T extends AnyFunction
        ? undefined
        : T extends object
          ? Thinned<T>
          : undefined

/**
 * Removes every entry of a collection, in place. A typed array cannot shrink, so it throws a TypeError.
 *
 * @param {any} value - The collection to empty.
 * @returns {any} The same collection. For a string it is `''`, for a number `0`, and for anything else `undefined`.
 * @example
 * clear({ a: 1 }) // => {}
 * clear([1]) // => []
 * clear('x') // => ''
 */
export function clear<T>(value: T): Cleared<T>
export function clear(value: unknown): unknown {
  if (isObject(value)) return removeKeys('clear', value, keysOf(value))
  return typeof value === 'string' ? '' : typeof value === 'number' ? 0 : undefined
}
