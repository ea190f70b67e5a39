import { equalTo } from '../compare/equal.js'
import { search } from '../internal/entries.js'
import type { KeyOf, SomeValue, Visit } from '../internal/types.js'
import { isFunction } from '../internal/value.js'
import { firstEntry } from './first-entry.js'

/**
 * Returns the key of the first entry that passes a test, or that deeply equals a value. To get the value, use
 * `findValue`.
 *
 * @param {Collection} subject - The collection to search.
 * @param {((value, key, subject) => boolean) | any} test - A test, or the value to look for.
 * @returns {key | undefined} The key or index, or undefined if nothing matches.
 * @example
 * find({ nails: 40, bolts: 0 }, n => n === 0) // => 'bolts'
 * find({ a: null, b: { x: [1] } }, { x: [1] }) // => 'b'
 */
export function find<T>(subject: T, test: Visit<T>): KeyOf<T> | undefined
export function find<T>(subject: T, value: SomeValue<T>): KeyOf<T> | undefined
export function find(subject: unknown, testOrValue: unknown): unknown {
  return (isFunction(testOrValue) ? firstEntry(subject, testOrValue, true) : search(subject, equalTo(testOrValue)))?.[0]
}
