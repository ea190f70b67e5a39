import type { Depth } from '../internal/depth.js'
import { hasProperties, isKeyed, type Visitor } from '../internal/entries.js'
import { checkKeyList, FEW_KEYS, isListed, select } from '../internal/select.js'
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
import { type AnyObject, convert, isFunction, isUntagged, tagOf, toKey } from '../internal/value.js'
import { keepSymbols, put } from '../internal/write.js'
import { type KeyRules, OMITTED, rebuild } from './rebuild.js'
import type { DeepOmitted } from './rebuild-types.js'

/** A test for the entries at any level. A key is a string, an index, or any key of a Map. */
export type DeepTest = (value: unknown, key: unknown, holder: object) => unknown

/** The usual case, in its own loop: one level of an object, and a few keys. */
function omitFromRecord(record: AnyObject, omitted: unknown[]): object {
  const names = omitted.map(toKey)
  const keys = Object.keys(record)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    if (!names.includes(key)) put(result, key, record[key])
  }
  return keepSymbols(result, record, symbol => !names.includes(symbol))
}

const omittingByTest = (test: Visitor): KeyRules => ({
  omits: (key, shape) => typeof key === 'symbol' && hasProperties(shape),
  rename: (value, key, holder) => (test(value, key, holder) ? OMITTED : key),
})

function omittingKeys(keys: unknown): KeyRules {
  checkKeyList('omit', keys)
  const isListedProperty = isListed(keys, 'Object')
  const isListedMember = isListed(keys, 'Map')
  return {
    omits: (key, shape, holder) =>
      // A Headers has its names in lower case, and finds them in any case.
      shape === 'Pairs' && tagOf(holder) === '[object Headers]'
        ? keys.some(listed => convert(listed, String).toLowerCase() === key)
        : (isKeyed(shape) ? isListedMember : isListedProperty)(undefined, key, holder),
  }
}

/**
 * Returns a copy without the listed keys, or without the entries that pass a test. A key is not a path: to remove
 * `'user.password'`, use `withoutAt`. An array closes its gaps.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {key[] | ((value, key, holder) => boolean)} keys - The keys to leave out, or a test. With a test, symbol keys are dropped.
 * @param {Depth} [depth] - How many levels of plain objects, arrays, Maps and Sets to enter. `-1` is all.
 * @returns {Collection} The copy.
 * @example
 * omit({ a: 1, b: 2 }, ['a']) // => { b: 2 }
 * omit([1, 2, 3], n => n > 2) // => [1, 2]
 * omit({ users: [{ id: 1, pin: 9 }] }, ['pin'], -1) // => { users: [{ id: 1 }] }
 */
export function omit<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): Selected<T, Exclude<ValueOf<T>, V>>
export function omit<T>(subject: T, test: Visit<T>): Selected<T>
export function omit<T, const D extends Depth>(subject: T, test: DeepTest, depth: D): DeepOmitted<T, undefined, D>
export function omit<T, const L extends readonly ListedKey<T>[]>(subject: T, keys: KeyList<T, L>): Omitted<T, L>
export function omit<T, const L extends readonly unknown[], const D extends Depth>(
  subject: T,
  keys: L,
  depth: D,
): DeepOmitted<T, L, D>
export function omit<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): OmittedAny<T, K>
// For generic code, where the compiler only knows that the keys are those of `T`.
export function omit<T, K extends keyof T>(subject: T, keys: readonly K[]): Omit<T, K>
export function omit(subject: unknown, keysOrTest: unknown, third?: unknown, fourth?: unknown): unknown {
  // `keyLists.reduce(omit, subject)` passes an index and an array. That index is not a depth.
  const depth = fourth === undefined ? third : undefined
  if (isFunction(keysOrTest)) {
    return depth === undefined
      ? select(subject, keysOrTest, false)
      : rebuild('omit', subject, depth, omittingByTest(keysOrTest))
  }
  return depth === undefined && isUntagged(subject) && Array.isArray(keysOrTest) && keysOrTest.length <= FEW_KEYS
    ? omitFromRecord(subject, keysOrTest)
    : rebuild('omit', subject, depth, omittingKeys(keysOrTest))
}
