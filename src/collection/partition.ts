import { search, shapeOf } from '../internal/entries.js'
import { checkKeyList } from '../internal/select.js'
import type {
  Guard,
  KeyList,
  ListedKey,
  Omitted,
  OmittedAny,
  Picked,
  RuntimeKeys,
  Selected,
  ValueOf,
  Visit,
} from '../internal/types.js'
import { isFunction } from '../internal/value.js'
import { append, emptyOf } from '../internal/write.js'
import { omit } from './omit.js'
import { pickKeys } from './pick.js'

/** The general code, for every shape and for keys. */
function partitionAny(subject: unknown, keysOrTest: unknown): unknown[] {
  if (!isFunction(keysOrTest)) {
    checkKeyList('partition', keysOrTest)
    return [pickKeys(subject, keysOrTest), omit(subject, keysOrTest as string[])]
  }
  const shape = shapeOf(subject)
  const parts = [emptyOf(shape), emptyOf(shape)]
  search(subject, (value, key) => append(parts[keysOrTest(value, key, subject) ? 0 : 1], key, value, shape), shape)
  return parts
}

/**
 * Splits a collection in two: what `pick` would return, and what `omit` would return. A test runs once for each entry.
 *
 * @param {Collection} subject - The collection to split.
 * @param {key[] | ((value, key, subject) => boolean)} keys - The keys for the first part, or a test.
 * @returns {[Collection, Collection]} The picked entries, and the rest.
 * @example
 * partition({ a: 1, b: 2 }, n => n > 1) // => [{ b: 2 }, { a: 1 }]
 * partition({ a: 1, b: 2 }, ['a']) // => [{ a: 1 }, { b: 2 }]
 */
export function partition<T, V extends ValueOf<T>>(
  subject: T,
  test: Guard<T, V>,
): [Selected<T, V>, Selected<T, Exclude<ValueOf<T>, V>>]
export function partition<T>(subject: T, test: Visit<T>): [Selected<T>, Selected<T>]
export function partition<T, const L extends readonly ListedKey<T>[]>(
  subject: T,
  keys: KeyList<T, L>,
): [Picked<T, L>, Omitted<T, L>]
export function partition<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): [Selected<T>, OmittedAny<T, K>]
// For generic code, where the compiler only knows that the keys are those of `T`.
export function partition<T, K extends keyof T>(subject: T, keys: readonly K[]): [Pick<T, K>, Omit<T, K>]
export function partition(subject: unknown, keysOrTest: unknown): unknown[] {
  if (!isFunction(keysOrTest) || !Array.isArray(subject)) return partitionAny(subject, keysOrTest)
  const passed = []
  const failed = []
  for (let index = 0, { length } = subject; index < length; index++) {
    const value = subject[index]
    if (keysOrTest(value, index, subject)) passed.push(value)
    else failed.push(value)
  }
  return [passed, failed]
}
