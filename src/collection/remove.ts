import { checkKey, checkObject, fail } from '../internal/check.js'
import { entriesOf, isKeyed, keysOf, shapeOf, sizeOf, type Visitor } from '../internal/entries.js'
import { layerOf } from '../internal/layer.js'
import { hasName, isEntry } from '../internal/lookup.js'
import { isListed, select } from '../internal/select.js'
import type { Collection, HasIndexSignature, ListedKey, Omitted, RuntimeKeys, Visit } from '../internal/types.js'
import { type AnyObject, invoke, isFunction } from '../internal/value.js'
import { checkWritable } from '../internal/write.js'
import { refillPairs } from '../model/refill.js'
import { copyItems } from '../model/shallow.js'

function checkDeletable(name: string, subject: unknown, key: PropertyKey): void {
  if (Object.getOwnPropertyDescriptor(subject, key)?.configurable === false) {
    fail(name, `${String(key)} to be deletable`)
  }
}

/** Deletes the last items before it sets the length, as `splice` does, so that a trap sees each one go. */
function shorten(array: unknown[], length: number): void {
  // `splice` is faster, but it would call the constructor of a subclass.
  if (array.constructor === Array) Array.prototype.splice.call(array, length, Infinity)
  else {
    for (let index = array.length; index-- > length; ) delete array[index]
    array.length = length
  }
}

/** Throws unless the array can be overwritten with the kept items, and then shortened. */
function checkCanShrink(name: string, array: unknown[], kept: unknown[]): void {
  for (let index = 0; index < array.length; index++) {
    if (index >= kept.length) checkDeletable(name, array, index)
    else if (!Object.is(array[index], kept[index])) checkWritable(name, array, [[index, kept[index]]])
  }
  if (!Object.getOwnPropertyDescriptor(array, 'length')?.writable) fail(name, 'length to be writable')
}

function overwrite(array: unknown[], items: unknown[]): void {
  for (let index = 0; index < items.length; index++) {
    if (!Object.is(array[index], items[index])) array[index] = items[index]
  }
}

/** Removes the items that pass a test from an array. If some item is locked, it throws and leaves the array as it was. */
function closeGaps(name: string, array: unknown[], isRemoved: Visitor): void {
  const kept = select(array, isRemoved, false) as unknown[]
  if (kept.length === array.length) return
  // Checking each item takes much longer than removing them, so an ordinary array is changed first and restored if
  // that fails. That would not do for holes, which it would fill, nor for traps and observers, which would see it.
  const before = Object.isExtensible(array) && !layerOf(array) ? copyItems(array) : undefined
  const canRestore = before && !before.includes(undefined)
  if (!canRestore) checkCanShrink(name, array, kept)
  try {
    overwrite(array, kept)
    shorten(array, kept.length)
  } catch (error) {
    if (canRestore) {
      overwrite(array, before)
      checkCanShrink(name, array, kept)
    }
    throw error
  }
}

/** Deletes those keys of a user's collection. It first checks that all of them can be deleted. */
export function removeKeys<T>(name: string, subject: T, keys: unknown[]): T {
  const shape = shapeOf(subject)
  if (isKeyed(shape)) {
    for (const key of keys) invoke(subject, 'delete', key)
    return subject
  }
  if (shape === 'Array' && !Array.isArray(subject)) fail(name, 'a list that can shrink')
  for (const key of keys) {
    checkKey(name, key)
    checkDeletable(name, subject, key)
  }
  if (Array.isArray(subject)) closeGaps(name, subject, isListed(keys, 'Array'))
  else {
    for (const key of keys) {
      if (shape === 'Pairs' && hasName(subject, key)) invoke(subject, 'delete', key)
      else delete (subject as AnyObject)[key as PropertyKey]
    }
  }
  return subject
}

/** `delete(name)` removes every value of a repeated name, so the pairs that stay are added again. */
function removePairs(pairs: AnyObject, isRemoved: Visitor): void {
  const kept = entriesOf(pairs, (value, key) => !isRemoved(value, key, pairs))
  if (kept.length < sizeOf(pairs)) refillPairs(pairs, kept)
}

export type Removed<T, L extends readonly unknown[]> = T extends Collection ? T : Omitted<T, L>

export type Thinned<T> = T extends Collection ? T : HasIndexSignature<T> extends true ? T : Partial<T>

/**
 * Lets editors complete a half-typed key. While no overload fits, they complete from the first one. That must be the
 * overload for a test, or a rule in `where` would not get the type of the values. This type never accepts `K`.
 */
export type Unfinished<T, K> = K extends ListedKey<T> ? never : K extends string ? NoInfer<ListedKey<T>> : K

/**
 * Deletes the listed keys, or the entries that pass a test. It mutates the subject, and an array closes its gaps. It is
 * also exported as `delete`.
 *
 * @param {Collection} subject - The collection to change.
 * @param {...(key | ((value, key, subject) => boolean))} keys - The keys to delete, or a test.
 * @returns {Collection} The subject.
 * @example
 * remove({ a: 1, b: 2, c: 3 }, 'a', 'c') // => { b: 2 }
 * remove([1, 2, 3, 4], n => n % 2 === 0) // => [1, 3]
 */
export function remove<T extends object, K extends string = never>(
  subject: T,
  test: Visit<T> | Unfinished<T, K>,
): Thinned<T>
export function remove<T extends object, const L extends readonly ListedKey<T>[]>(subject: T, ...keys: L): Removed<T, L>
export function remove<T extends object, K extends PropertyKey>(subject: T, ...keys: RuntimeKeys<K>): Thinned<T>
// For generic code, where the compiler only knows that the keys are those of `T`.
export function remove<T extends object, K extends keyof T>(subject: T, ...keys: K[]): Omit<T, K>
export function remove(subject: unknown, ...keysOrTest: unknown[]): unknown {
  checkObject('remove', subject)
  const shape = shapeOf(subject)
  const test = keysOrTest[0]
  if (keysOrTest.length === 1 && isFunction(test) && (Array.isArray(subject) || shape === 'Pairs')) {
    if (Array.isArray(subject)) closeGaps('remove', subject, test)
    else removePairs(subject, test)
    return subject
  }
  // A function or an array that is itself a key of a Map or a Set is taken as that key.
  const keys = keysOrTest.flatMap(item =>
    isKeyed(shape) && isEntry(subject, item) ? [item] : isFunction(item) ? keysOf(subject, item) : item,
  )
  return removeKeys('remove', subject, keys)
}
