import { search } from '../internal/entries.js'
import type { Table, ValueOf, Visit } from '../internal/types.js'
import { store } from '../internal/write.js'
import { selector } from '../path/read.js'
import type { At, Path } from '../path/types.js'

/**
 * Makes a plain object of the values under new keys, read from a path or made by a function. The last value for a
 * key wins. With no second argument, each value is its own key.
 *
 * @example
 * keyBy([{ id: 'p' }, { id: 'q' }], 'id') // => { p: { id: 'p' }, q: { id: 'q' } }
 */
export function keyBy<T, K>(subject: T, fn: Visit<T, K>): Table<K, ValueOf<T>>
export function keyBy<T, const P extends Path = []>(subject: T, path?: P): Table<At<ValueOf<T>, P>, ValueOf<T>>
export function keyBy(subject: unknown, pathOrFn?: unknown): unknown {
  const keyOf = selector('keyBy', pathOrFn)
  const result = {}
  search(subject, (value, key) => store(result, keyOf(value, key, subject), value, 'Object'))
  return result
}
