import { search } from '../internal/entries.js'
import type { Table, ValueOf, Visit } from '../internal/types.js'
import { toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import { selector } from '../path/read.js'
import type { At, Path } from '../path/types.js'

/**
 * Makes a plain object of lists: the values, under a key read from a path or made by a function.
 *
 * @example
 * groupBy([1, 2, 3], n => (n % 2 ? 'odd' : 'even')) // => { odd: [1, 3], even: [2] }
 * groupBy([{ team: 'dev' }], 'team') // => { dev: [{ team: 'dev' }] }
 */
export function groupBy<T, K>(subject: T, fn: Visit<T, K>): Table<K, ValueOf<T>[]>
export function groupBy<T, const P extends Path>(subject: T, path: P): Table<At<ValueOf<T>, P>, ValueOf<T>[]>
export function groupBy(subject: unknown, pathOrFn: unknown): unknown {
  const keyOf = selector('groupBy', pathOrFn ?? null)
  const groups: Record<PropertyKey, unknown[]> = {}
  search(subject, (value, key) => {
    const name = toKey(keyOf(value, key, subject))
    if (Object.hasOwn(groups, name)) groups[name].push(value)
    else put(groups, name, [value])
  })
  return groups
}
