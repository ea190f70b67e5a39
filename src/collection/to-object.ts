import { checkOptionalFunction } from '../internal/check.js'
import { search, shapeOf, type Visitor } from '../internal/entries.js'
import type { AsRecord, Collection, Empty, ObjectOf, ResultType, Visit } from '../internal/types.js'
import { toKey } from '../internal/value.js'
import { put, store } from '../internal/write.js'
import { toPair } from './pairs.js'

/**
 * The object that pairs make. An object that is not iterable is copied.
 *
 *     FromPairs<Map<string, number>> // Record<string, number>
 */
export type FromPairs<T> = ResultType<T, ExactFromPairs<AsRecord<T>>, GenericFromPairs<T>>

type GenericFromPairs<T, Self = T> = T extends Iterable<unknown> | Collection
  ? ResultType<T, ExactFromPairs<T>, never>
  : { [K in keyof Self]: Self[K] }

type ExactFromPairs<T> =
  T extends Iterable<readonly [infer K, infer V]>
    ? ObjectOf<K, V>
    : T extends Collection
      ? T extends Iterable<readonly (infer V)[]>
        ? Record<string, V>
        : Record<string, unknown>
      : T extends object
        ? { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] }
        : Empty

/** The general code, for every shape and for a callback. */
function anyToObject(subject: unknown, fn?: Visitor): object {
  const result = {}
  const holdsPairs = ['Array', 'Set'].includes(shapeOf(subject))
  search(subject, (value, key) => {
    const pair = toPair('toObject', fn ? fn(value, key, subject) : holdsPairs ? value : [key, value])
    store(result, pair[0], pair[1], 'Object')
  })
  return result
}

/**
 * Builds a plain object from `[key, value]` pairs. Without a callback, it takes an array or a Set of pairs, or the
 * entries of a Map or an object.
 *
 * @param {Collection} subject - The collection to convert.
 * @param {(value, key, subject) => [key, value]} [fn] - Returns the pair for one entry.
 * @returns {object} A new plain object.
 * @example
 * toObject(['x', 'y'], (name, index) => [name, index]) // => { x: 0, y: 1 }
 * toObject(new Map([['a', 1]])) // => { a: 1 }
 */
export function toObject<K, V>(subject: readonly (readonly [K, V])[]): ObjectOf<K, V>
export function toObject<T>(subject: T): FromPairs<T>
export function toObject<T, K, V>(subject: T, fn: Visit<T, readonly [K, V]>): ObjectOf<K, V>
export function toObject(subject: unknown, fn?: unknown): unknown {
  checkOptionalFunction('toObject', fn)
  if (fn || !Array.isArray(subject)) return anyToObject(subject, fn)
  const result = {}
  for (let index = 0; index < subject.length; index++) {
    const pair = toPair('toObject', subject[index])
    put(result, toKey(pair[0]), pair[1])
  }
  return result
}
