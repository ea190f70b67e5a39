import { removeKeys, type Thinned } from '../collection/remove.js'
import { keysOf } from '../internal/entries.js'
import type { AnyFunction, Gives } from '../internal/types.js'
import { isObject } from '../internal/value.js'

export type Cleared<T> = Gives<T, ExactCleared<T>, PlainCleared<T>>

type PlainCleared<T, Self = T> = T extends object ? Partial<Self> : Gives<T, ExactCleared<T>, unknown>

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
 * Empties a collection in place and returns it. Gives `''` for a string, `0` for a number, and else undefined.
 * A typed array cannot shrink, so it is a TypeError.
 *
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
