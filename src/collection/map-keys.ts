import { checkFunction } from '../internal/check.js'
import type { Depth } from '../internal/depth.js'
import type { Visitor } from '../internal/entries.js'
import type { List, ObjectOf, ResultType, Simplify, ValueOf, Visit } from '../internal/types.js'
import { type AnyObject, isFunction, isUntagged, toKey } from '../internal/value.js'
import { keepSymbols, put } from '../internal/write.js'
import { rebuild } from './rebuild.js'

/**
 * The same kind of collection under new keys. An object's symbol keys stay as they are.
 *
 *     Rekeyed<{ a: 1; [tag]: true }, string, 1> // Record<string, 1> & { [tag]: true }
 */
export type Rekeyed<T, K, V> = T extends List
  ? ResultType<T, V[], never>
  : T extends ReadonlyMap<unknown, unknown>
    ? ResultType<T, Map<K, V>, never>
    : T extends ReadonlySet<unknown>
      ? ResultType<T, Set<K>, never>
      : ObjectOf<K, V> & ResultType<T, UnderSymbols<T>, unknown>

type UnderSymbols<T> = [keyof T & symbol] extends [never] ? unknown : Simplify<Pick<T, keyof T & symbol>>

export type VisitDeep<K> = (value: unknown, key: string, holder: object) => K

/** The usual case has its own loop, so that the engine can inline the callback. */
function mapRecordKeys(record: AnyObject, fn: Visitor): object {
  const keys = Object.keys(record)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = record[key]
    put(result, toKey(fn(value, key, record)), value)
  }
  return keepSymbols(result, record)
}

function mapAnyKeys(subject: unknown, fn: unknown, depth: unknown): object {
  checkFunction('mapKeys', fn)
  return rebuild('mapKeys', subject, depth, {
    rename: (value, key, holder, shape) => (shape === 'Array' ? key : fn(value, key, holder)),
  })
}

/**
 * Returns a copy with each key replaced by the result of a callback. If two keys become one, the last value wins.
 * Arrays keep their indexes.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {(value, key, holder) => key} fn - Returns the new key.
 * @param {Depth} [depth] - How many levels of plain objects, arrays, Maps and Sets to enter. `-1` is all.
 * @returns {Collection} The copy with the new keys.
 * @example
 * mapKeys({ a: 1 }, (n, key) => key + n) // => { a1: 1 }
 * mapKeys({ a: { b: [{ c: 1 }] } }, (_, key) => key.toUpperCase(), -1) // => { A: { B: [{ C: 1 }] } }
 */
export function mapKeys<T, K>(subject: T, fn: Visit<T, K>, depth?: 0 | false): Rekeyed<T, K, ValueOf<T>>
export function mapKeys<T, K>(subject: T, fn: VisitDeep<K>, depth: Depth): Rekeyed<T, K, unknown>
export function mapKeys(subject: unknown, fn: unknown, depth?: unknown): unknown {
  return depth === undefined && isFunction(fn) && isUntagged(subject)
    ? mapRecordKeys(subject, fn)
    : mapAnyKeys(subject, fn, depth)
}
