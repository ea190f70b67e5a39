import { checkFunction, checkObject, fail } from '../internal/check.js'
import { type Entry, search, shapeOf } from '../internal/entries.js'
import type { Collection, KeyOf, MapOrObjectOf, ObjectOf, ValueOf } from '../internal/types.js'
import { emptyOf, store, storeAll } from '../internal/write.js'
import { toPair } from './pairs.js'

export type ToPairs<T, K, V> = (
  key: KeyOf<T>,
  value: ValueOf<T>,
  subject: T,
) => readonly (readonly [K, V])[] | undefined

/**
 * Builds an object from the `[key, value]` pairs that a callback returns for each entry. Unlike every other callback,
 * this one takes the key first.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(key, value, subject) => [key, value][] | undefined} fn - Returns any number of pairs for one entry.
 * @param {object} [target] - Receives the pairs, and is mutated.
 * @returns {object} The target, or else a new plain object. For a Map, it is a new Map.
 * @example
 * flatMap({ a: 1, b: 0 }, (key, n) => (n ? [[key, n], [key + key, n * 2]] : [])) // => { a: 1, aa: 2 }
 */
export function flatMap<T, K, V>(subject: T, fn: ToPairs<T, K, V>): MapOrObjectOf<T, K, V>
export function flatMap<T, K, V, O extends object>(
  subject: T,
  fn: ToPairs<T, K, V>,
  target: O,
): O extends Collection ? O : O & ObjectOf<K, V>
export function flatMap(subject: unknown, fn: unknown, target?: unknown): unknown {
  checkFunction('flatMap', fn)
  if (target != null) checkObject('flatMap', target)
  const shape = shapeOf(subject) === 'Map' ? 'Map' : 'Object'
  const result = emptyOf(shape)
  // With a target, the pairs are collected first, so that nothing is written unless all can be.
  const collected: Entry[] = []
  search(subject, (value, key) => {
    const pairs = fn(key, value, subject) ?? []
    if (!Array.isArray(pairs)) fail('flatMap', '[key, value] pairs')
    for (let index = 0; index < pairs.length; index++) {
      if (!(index in pairs)) continue
      const pair = toPair('flatMap', pairs[index])
      if (target) collected.push(pair)
      else store(result, pair[0], pair[1], shape)
    }
  })
  return target ? storeAll('flatMap', target, collected) : result
}
