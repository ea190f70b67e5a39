import { select } from '../internal/select.js'
import type { Selected, ValueOf } from '../internal/types.js'

/**
 * Selects the entries with truthy values. `0`, `''` and `false` go, as well as null and undefined.
 *
 * @example
 * clean({ a: 0, b: '', c: null, d: 'x' }) // => { d: 'x' }
 */
export function clean<T>(subject: T): Selected<T, Exclude<ValueOf<T>, null | undefined | false | 0 | 0n | ''>>
export function clean(subject: unknown): unknown {
  if (!Array.isArray(subject)) return select(subject, value => value)
  // A loop of its own spares a call for each item.
  const result = []
  for (let index = 0, { length } = subject; index < length; index++) {
    const item: unknown = subject[index]
    if (item) result.push(item)
  }
  return result
}
