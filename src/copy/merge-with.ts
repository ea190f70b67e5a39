import { checkFunction } from '../internal/check.js'
import { search, shapeOf } from '../internal/entries.js'
import { lookup } from '../internal/lookup.js'
import type { KeyOf, MapOrObjectOf, ValueOf } from '../internal/types.js'
import { store } from '../internal/write.js'
import { checkSources } from './combine.js'

export type MergedWith<T, Input, R> = MapOrObjectOf<T, KeyOf<Input>, R>

export type Merger<T, Input, R> = (
  value: ValueOf<Input>,
  previous: R | undefined,
  key: KeyOf<Input>,
  result: MergedWith<T, Input, R>,
  source: NonNullable<Input>,
) => R | undefined

/**
 * Returns a shallow merge in which a callback computes every value. It is called for each entry of the subject, and then
 * of each source. For a deep merge like lodash's `mergeWith`, use `mergeBy` or `assignBy`.
 *
 * @param {Collection} subject - The first entries.
 * @param {(value, previous, key, result, source) => unknown} fn - Returns the value to store, or `undefined` to store nothing.
 * @param {...Collection} sources - More entries.
 * @returns {object} A new object, or a Map if the subject is one.
 * @example
 * mergeWith({ a: 1 }, (n, sum = 0) => sum + n, { a: 2, b: 3 }) // => { a: 3, b: 3 }
 */
export function mergeWith<T, S extends readonly unknown[], R = ValueOf<T | S[number]>>(
  subject: T,
  fn: Merger<T, T | S[number], R>,
  ...sources: S
): MergedWith<T, T | S[number], R>
export function mergeWith(subject: unknown, fn: unknown, ...sources: unknown[]): unknown {
  checkFunction('mergeWith', fn)
  const inputs = [subject, ...sources]
  checkSources('mergeWith', inputs)
  const shape = shapeOf(subject) === 'Map' ? 'Map' : 'Object'
  const result = shape === 'Map' ? new Map() : {}
  for (const input of inputs) {
    search(input, (value, key) => {
      const merged = fn(value, lookup(result, key, shape), key, result, input)
      if (merged !== undefined) store(result, key, merged, shape)
    })
  }
  return result
}
