import type { Class, Kind, KindTypes, Marked, NarrowingKind, OfKind, SimpleKind } from './kind-types.js'
import { typeTest } from './kinds.js'

/**
 * Checks whether a value is of a class or a kind, and narrows its type. A primitive matches its wrapper class, such as
 * `String`, but not `Object`.
 *
 * @param {any} value - The value to check.
 * @param {Class | string} type - A class, a class name, or a kind such as `'even'`. A leading `!` negates a name.
 * @param {boolean} [exact] - If true, an instance of a subclass does not match.
 * @returns {boolean} Whether the value matches.
 * @example
 * is('a', String) // => true
 * is(-4, 'even') // => true
 * is(null, '!array') // => true
 * is(new TypeError(), Error, true) // => false
 */
export function is<K extends SimpleKind>(value: unknown, type: K): value is KindTypes[K]
export function is<T, K extends NarrowingKind | Class>(
  value: T,
  type: K,
  exact?: false,
): value is Extract<OfKind<T, K>, T>
export function is<T, K extends Class>(value: T, type: K, exact?: boolean): value is Extract<Marked<OfKind<T, K>>, T>
export function is(value: unknown, type: Kind | Class, exact?: boolean): boolean
export function is(value: unknown, type: unknown, exact?: boolean): boolean {
  return typeTest('is', type, exact)(value)
}
