import type { Table, ValueOf, Visit } from '../internal/types.js'
import { isFunction, toKey } from '../internal/value.js'
import { finishObject, put, startObject } from '../internal/write.js'
import type { At, Path, PathIn } from '../path/types.js'
import { withCallback } from './with-callback.js'

/**
 * Makes a plain object of the values under new keys, read from a path or made by a function. The last value for a
 * key wins. With no second argument, each value is its own key.
 *
 * @example
 * keyBy([{ id: 'p' }, { id: 'q' }], 'id') // => { p: { id: 'p' }, q: { id: 'q' } }
 */
export function keyBy<T, K>(subject: T, fn: Visit<T, K>): Table<K, ValueOf<T>>
export function keyBy<T, const P extends Path>(
  subject: T,
  path: PathIn<ValueOf<T>, P>,
): Table<At<ValueOf<T>, P>, ValueOf<T>>
export function keyBy<T, const P extends Path = []>(subject: T, path?: P): Table<At<ValueOf<T>, P>, ValueOf<T>>
export function keyBy(subject: unknown, pathOrFn?: unknown): unknown {
  if (!Array.isArray(subject) || !isFunction(pathOrFn)) return withCallback('keyBy', keyBy, subject, pathOrFn)
  const { length } = subject
  const result = startObject(length)
  for (let index = 0; index < length; index++) {
    const value = subject[index]
    put(result, toKey(pathOrFn(value, index, subject)), value)
  }
  return finishObject(result, length)
}
