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
  return select(subject, value => value)
}
