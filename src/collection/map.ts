import type { Overwritten } from '../copy/types.js'
import { checkFunction, checkObject } from '../internal/check.js'
import { search, shapeOf, type Visitor, valuesUnder } from '../internal/entries.js'
import type { Collection, Mapped, Visit } from '../internal/types.js'
import { isUntagged } from '../internal/value.js'
import { emptyOf, put, store, storeAll } from '../internal/write.js'

/** The general code, for every shape and for a target. */
function mapAny(subject: unknown, fn: Visitor, target: unknown): unknown {
  if (target != null) checkObject('map', target)
  const shape = shapeOf(subject)
  // With a target, the results are first collected in a Map, which can hold the keys of any subject.
  const into = target ? 'Map' : shape
  const result = emptyOf(into)
  search(subject, (value, key) => store(result, key, fn(value, key, subject), into), shape)
  if (!target) return result
  // The members of a Set are its keys, so mapping it onto itself replaces them.
  if (target === subject && shape === 'Set') (target as unknown as Set<unknown>).clear()
  return storeAll('map', target, result as Map<unknown, unknown>)
}

/**
 * Returns the same kind of collection, with each value replaced by the result of a callback.
 *
 * @param {Collection} subject - The collection to map.
 * @param {(value, key, subject) => any} fn - Returns the new value.
 * @param {object} [target] - Receives the results under the same keys, after the last callback. It is mutated.
 * @returns {Collection} The target, or else a new collection.
 * @example
 * map({ a: 1, b: 2 }, n => n * 10) // => { a: 10, b: 20 }
 * map(new Set([1, 2]), n => -n) // => new Set([-1, -2])
 * map({ a: 1 }, n => -n, { z: 0 }) // => { z: 0, a: -1 }
 */
export function map<T, R>(subject: T, fn: Visit<T, R>): Mapped<T, R>
export function map<T, R, O extends object>(
  subject: T,
  fn: Visit<T, R>,
  target: O,
): O extends Collection ? O : Overwritten<O, Mapped<T, R>>
export function map(subject: unknown, fn: unknown, target?: unknown): unknown {
  checkFunction('map', fn)
  if (target == null && Array.isArray(subject)) {
    const result = new Array(subject.length)
    for (let index = 0; index < result.length; index++) result[index] = fn(subject[index], index, subject)
    return result
  }
  if (target != null || !isUntagged(subject)) return mapAny(subject, fn, target)
  const keys = Object.keys(subject)
  const values = valuesUnder(subject, keys)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = values ? values[index] : subject[key]
    put(result, key, fn(value, key, subject))
  }
  return result
}
