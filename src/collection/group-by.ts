import type { ObjectOf, ValueOf, Visit } from '../internal/types.js'
import { hasOwn, isFunction, toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import type { At, Path, PathIn } from '../path/types.js'
import { withCallback } from './with-callback.js'

type Groups = Record<PropertyKey, unknown[] | undefined>

/** Adds a value to its group, and returns that group. `last` is the previous result, which is known to be a group. */
function add(groups: Groups, name: PropertyKey, value: unknown, last?: unknown[]): unknown[] {
  const group = groups[name]
  if (group !== undefined && (group === last || hasOwn(groups, name))) {
    group.push(value)
    return group
  }
  const started = [value]
  put(groups, name, started)
  return started
}

/**
 * Groups the values into arrays, by a key that a path reads or a callback returns.
 *
 * @param {Collection} subject - The collection to group.
 * @param {Path | ((value, key, subject) => key)} pathOrFn - The key of each value's group.
 * @returns {object} A plain object with an array for each group.
 * @example
 * groupBy([1, 2, 3], n => (n % 2 ? 'odd' : 'even')) // => { odd: [1, 3], even: [2] }
 * groupBy([{ team: 'dev' }], 'team') // => { dev: [{ team: 'dev' }] }
 */
export function groupBy<T, K>(subject: T, fn: Visit<T, K>): ObjectOf<K, ValueOf<T>[]>
export function groupBy<T, const P extends Path>(
  subject: T,
  path: PathIn<ValueOf<T>, P>,
): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>[]>
export function groupBy(subject: unknown, pathOrFn: unknown): unknown {
  if (!Array.isArray(subject) || !isFunction(pathOrFn))
    return withCallback('groupBy', groupBy, subject, pathOrFn ?? null)
  const groups: Groups = {}
  let last: unknown[] | undefined
  for (let index = 0, { length } = subject; index < length; index++) {
    const value = subject[index]
    const name = toKey(pathOrFn(value, index, subject))
    last = add(groups, name, value, last)
  }
  return groups
}
