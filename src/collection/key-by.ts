import { search } from '../internal/entries.js'
import type { Table, ValueOf, Visit } from '../internal/types.js'
import { type Bag, toKey } from '../internal/value.js'
import { selector } from '../path/read.js'
import type { At, Path, PathIn } from '../path/types.js'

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
  const keyOf = selector('keyBy', pathOrFn)
  // Until it gets its prototype, no key is special, and it is the hash table that keys made of data call for.
  const result: Bag = Object.create(null)
  if (Array.isArray(subject)) {
    // A loop of its own spares a second call for each item.
    for (let index = 0, { length } = subject; index < length; index++) {
      const value: unknown = subject[index]
      result[toKey(keyOf(value, index, subject))] = value
    }
  } else {
    search(subject, (value, key) => {
      result[toKey(keyOf(value, key, subject))] = value
    })
  }
  return Object.setPrototypeOf(result, Object.prototype)
}
