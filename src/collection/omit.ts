import { HASH_TABLE_SIZE, shapeOf } from '../internal/entries.js'
import { checkKeyList, isListed, select } from '../internal/select.js'
import type {
  Guard,
  KeyList,
  ListedKey,
  Omitted,
  OmittedAny,
  RuntimeKeys,
  Selected,
  ValueOf,
  Visit,
} from '../internal/types.js'
import { isFunction, isObject, toKey } from '../internal/value.js'
import { keepSymbols } from '../internal/write.js'
import { isLocalPlainObject } from '../model/category.js'

/** From 20 keys, V8 makes a hash table of an object that is filled key by key. It spreads one faster, if that is none. */
const isWorthSpreading = (size: number): boolean => size >= 20 && size < HASH_TABLE_SIZE

/**
 * Selects what `pick` leaves: the entries that fail a test, or whose keys are not listed. A list of keys
 * also keeps the symbol keys that it does not name. A key is not a path: for `'user.password'`, use `withoutAt`.
 *
 * @example
 * omit({ a: 1, b: 2 }, ['a']) // => { b: 2 }
 * omit([1, 2, 3], n => n > 2) // => [1, 2]
 */
export function omit<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): Selected<T, Exclude<ValueOf<T>, V>>
export function omit<T>(subject: T, test: Visit<T>): Selected<T>
export function omit<T, const L extends readonly ListedKey<T>[]>(subject: T, keys: KeyList<T, L>): Omitted<T, L>
export function omit<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): OmittedAny<T, K>
// For generic code, where the compiler knows no more than that the keys are those of `T`.
export function omit<T, K extends keyof T>(subject: T, keys: readonly K[]): Omit<T, K>
export function omit(subject: unknown, keysOrTest: unknown): unknown {
  if (isFunction(keysOrTest)) return select(subject, keysOrTest, false)
  checkKeyList('omit', keysOrTest)
  if (isObject(subject) && isLocalPlainObject(subject) && isWorthSpreading(Object.keys(subject).length)) {
    const copy = { ...subject }
    for (const key of keysOrTest) delete copy[toKey(key)]
    return copy
  }
  const rest = select(subject, isListed(keysOrTest, shapeOf(subject)), false)
  return keepSymbols(rest, subject, symbol => !keysOrTest.includes(symbol))
}
