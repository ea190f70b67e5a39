import { checkFunction, checkObject, fail } from '../internal/check.js'
import { collect, shapeOf } from '../internal/entries.js'
import type { Collection, Keyed, KeyOf, Table, ValueOf } from '../internal/types.js'
import { storeAll } from '../internal/write.js'
import { toPair } from './pairs.js'

export type ToPairs<T, K, V> = (
  key: KeyOf<T>,
  value: ValueOf<T>,
  subject: T,
) => readonly (readonly [K, V])[] | undefined

/**
 * Makes a plain object (a Map for a Map) from the `[key, value]` pairs that `fn(key, value)` returns for each entry,
 * or writes them into `target`. This is the one callback that takes the key first.
 *
 * @example
 * flatMap({ a: 1, b: 0 }, (key, n) => (n ? [[key, n], [key + key, n * 2]] : [])) // => { a: 1, aa: 2 }
 */
export function flatMap<T, K, V>(subject: T, fn: ToPairs<T, K, V>): Keyed<T, K, V>
export function flatMap<T, K, V, O extends object>(
  subject: T,
  fn: ToPairs<T, K, V>,
  target: O,
): O extends Collection ? O : O & Table<K, V>
export function flatMap(subject: unknown, fn: unknown, target?: unknown): unknown {
  checkFunction('flatMap', fn)
  target ??= shapeOf(subject) === 'Map' ? new Map() : {}
  checkObject('flatMap', target)
  const pairs = collect(subject, (value, key) => fn(key, value, subject) ?? []).flatMap(list =>
    Array.isArray(list) ? list.map(pair => toPair('flatMap', pair)) : fail('flatMap', '[key, value] pairs'),
  )
  return storeAll('flatMap', target, pairs)
}
