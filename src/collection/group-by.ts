import { search } from '../internal/entries.js'
import type { Table, ValueOf, Visit } from '../internal/types.js'
import { toKey } from '../internal/value.js'
import { selector } from '../path/read.js'
import type { At, Path } from '../path/types.js'

type Groups = Record<PropertyKey, unknown[] | undefined>

function add(groups: Groups, name: PropertyKey, value: unknown): void {
  const group = groups[name]
  if (group) group.push(value)
  else groups[name] = [value]
}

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
  // Until it gets its prototype, no key is special and none is inherited.
  const groups: Groups = Object.create(null)
  if (Array.isArray(subject)) {
    // A loop of its own spares a second call for each item.
    for (let index = 0, { length } = subject; index < length; index++) {
      const value: unknown = subject[index]
      add(groups, toKey(keyOf(value, index, subject)), value)
    }
  } else search(subject, (value, key) => add(groups, toKey(keyOf(value, key, subject)), value))
  return Object.setPrototypeOf(groups, Object.prototype)
}
