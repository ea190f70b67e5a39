import type { ObjectOf, ValueOf, Visit } from '../internal/types.js'
import { isFunction, toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import type { At, Path, PathIn } from '../path/types.js'
import { withCallback } from './with-callback.js'

/**
 * Returns a plain object of the values, each under a key that a path reads or a callback returns. If two values get the
 * same key, the last one wins.
 *
 * @param {Collection} subject - The collection to read.
 * @param {Path | ((value, key, subject) => key)} [pathOrFn] - The key of each value. The default is the value itself.
 * @returns {object} The values under their new keys.
 * @example
 * keyBy([{ id: 'p' }, { id: 'q' }], 'id') // => { p: { id: 'p' }, q: { id: 'q' } }
 */
export function keyBy<T, K>(subject: T, fn: Visit<T, K>): ObjectOf<K, ValueOf<T>>
export function keyBy<T, const P extends Path>(
  subject: T,
  path: PathIn<ValueOf<T>, P>,
): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>>
export function keyBy<T, const P extends Path = []>(subject: T, path?: P): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>>
export function keyBy(subject: unknown, pathOrFn?: unknown): unknown {
  if (!Array.isArray(subject) || !isFunction(pathOrFn)) return withCallback('keyBy', keyBy, subject, pathOrFn)
  const result = {}
  for (let index = 0, { length } = subject; index < length; index++) {
    const value = subject[index]
    put(result, toKey(pathOrFn(value, index, subject)), value)
  }
  return result
}
