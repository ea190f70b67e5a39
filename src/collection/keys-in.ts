import { checkOptionalFunction } from '../internal/check.js'
import { keysOf, shapeOf } from '../internal/entries.js'
import { inheritedKeysOf } from '../internal/lookup.js'
import type { Collection, KeyOf, ValueOf } from '../internal/types.js'
import { type Bag, isPrimitive } from '../internal/value.js'

export type SymbolOf<T> = T extends Collection ? never : keyof T & symbol

export type VisitIn<T> = (value: ValueOf<T> | T[SymbolOf<T>], key: KeyOf<T> | SymbolOf<T>, subject: T) => unknown

/**
 * Lists the own and inherited enumerable keys, symbols too, or those whose values pass a test.
 * A list, a Map or a Set gives what `keys` gives.
 *
 * @example
 * keysIn(derive({ a: 1 }, { b: 2 })) // => ['b', 'a']
 */
export function keysIn<T>(subject: T, test?: VisitIn<T>): (KeyOf<T> | SymbolOf<T>)[]
export function keysIn(subject: unknown, test?: unknown): unknown[] {
  checkOptionalFunction('keysIn', test)
  if (isPrimitive(subject) || shapeOf(subject) !== 'Object') return keysOf(subject, test)
  const keys = inheritedKeysOf(subject as Bag)
  return test ? keys.filter(key => test((subject as Bag)[key], key, subject)) : keys
}
