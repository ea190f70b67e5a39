import { checkKey, checkObject, fail } from '../internal/check.js'
import { keysOf, shapeOf, valuesOf } from '../internal/entries.js'
import { isEntry } from '../internal/lookup.js'
import { isListed } from '../internal/select.js'
import type { Collection, IsOpen, ListedKey, Omitted, RuntimeKeys, Visit } from '../internal/types.js'
import { type Bag, invoke, isFunction } from '../internal/value.js'

/** Deletes those keys of a user's collection, once it is clear that all can go. */
export function removeKeys<T>(name: string, subject: T, keys: unknown[]): T {
  const shape = shapeOf(subject)
  if (shape === 'Map' || shape === 'Set') {
    for (const key of keys) invoke(subject, 'delete', key)
    return subject
  }
  if (shape === 'Array' && !Array.isArray(subject)) fail(name, 'a list that can shrink')
  for (const key of keys) {
    checkKey(name, key)
    if (Object.getOwnPropertyDescriptor(subject, key)?.configurable === false)
      fail(name, `${String(key)} to be deletable`)
  }
  if (Array.isArray(subject)) {
    const isRemoved = isListed(keys, shape)
    const kept = valuesOf(subject, (value, index) => !isRemoved(value, index, subject))
    for (const [index, value] of kept.entries()) if (!Object.is(subject[index], value)) subject[index] = value
    // Deleting first, as `splice` does, spares a trap an assignment to `length`.
    for (let index = subject.length; index-- > kept.length; ) delete subject[index]
    if (keys.length) subject.length = kept.length
  } else for (const key of keys) delete (subject as Bag)[key as PropertyKey]
  return subject
}

export type Removed<T, L extends readonly unknown[]> = T extends Collection ? T : Omitted<T, L>

export type Thinned<T> = T extends Collection ? T : IsOpen<T> extends true ? T : Partial<T>

/**
 * Deletes the keys, or the entries that pass a test, in place, and returns the subject. An array closes its gaps.
 * Also exported as `delete`.
 *
 * @example
 * remove({ a: 1, b: 2, c: 3 }, 'a', 'c') // => { b: 2 }
 * remove([1, 2, 3, 4], n => n % 2 === 0) // => [1, 3]
 */
export function remove<T extends object>(subject: T, test: Visit<T>): Thinned<T>
export function remove<T extends object, const L extends readonly ListedKey<T>[]>(subject: T, ...keys: L): Removed<T, L>
export function remove<T extends object, K extends PropertyKey>(subject: T, ...keys: RuntimeKeys<K>): Thinned<T>
export function remove(subject: unknown, ...keysOrTest: unknown[]): unknown {
  checkObject('remove', subject)
  // A function or a list that is itself a key of a Map or a Set is taken as that key.
  const isKeyed = /Map|Set/.test(shapeOf(subject))
  const keys = keysOrTest.flatMap(item =>
    isKeyed && isEntry(subject, item) ? [item] : isFunction(item) ? keysOf(subject, item) : item,
  )
  return removeKeys('remove', subject, keys)
}
