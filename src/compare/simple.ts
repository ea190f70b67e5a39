// Literals and arrays without symbol keys, which are most of what is compared, and come down to two lists of values.
import { HASH_TABLE_SIZE } from '../internal/entries.js'
import type { Bag } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'

/** Whether a value is a plain array, or else a literal, with nothing but its entries to compare. */
export const isSimple = (value: Bag, isList: boolean): boolean =>
  (isList ? Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype : isPlainObject(value)) &&
  !Object.getOwnPropertySymbols(value).length

/** Whether two objects have their keys in one order, as is usual, so that their `Object.values` spare every lookup. */
export function areInStep(keys: string[], otherKeys: string[]): boolean {
  let index = 0
  while (index < keys.length && keys[index] === otherKeys[index]) index++
  return index === keys.length && index === otherKeys.length && index < HASH_TABLE_SIZE
}
