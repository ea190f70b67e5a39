import { checkOptionalFunction } from '../internal/check.js'
import { keysOf, shapeOf } from '../internal/entries.js'
import { inheritedKeysOf } from '../internal/lookup.js'
import type { Collection, KeyOf, ValueOf } from '../internal/types.js'
import { type AnyObject, isPrimitive } from '../internal/value.js'

export type SymbolOf<T> = T extends Collection ? never : keyof T & symbol

export type VisitIn<T> = (value: ValueOf<T> | T[SymbolOf<T>], key: KeyOf<T> | SymbolOf<T>, subject: T) => unknown

/**
 * Returns the own and inherited enumerable keys, including symbols. For an array, a Map or a Set it works like `keys`.
 *
 * @param {Collection} subject - The collection to read.
 * @param {(value, key, subject) => boolean} [test] - Returns only the keys whose entries pass.
 * @returns {key[]} The keys, own keys first.
 * @example
 * keysIn(derive({ a: 1 }, { b: 2 })) // => ['b', 'a']
 */
export function keysIn<T>(subject: T, test?: VisitIn<T>): (KeyOf<T> | SymbolOf<T>)[]
export function keysIn(subject: unknown, test?: unknown): unknown[] {
  checkOptionalFunction('keysIn', test)
  if (isPrimitive(subject) || shapeOf(subject) !== 'Object') return keysOf(subject, test)
  const keys = inheritedKeysOf(subject as AnyObject)
  return test ? keys.filter(key => test((subject as AnyObject)[key], key, subject)) : keys
}
