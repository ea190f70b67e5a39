import { checkKey, checkObject, fail } from '../internal/check.js'
import { entriesOf, isKeyed, keysOf, shapeOf, sizeOf, type Visitor } from '../internal/entries.js'
import { hasName, isEntry } from '../internal/lookup.js'
import { isListed, select } from '../internal/select.js'
import type { Collection, IsOpen, ListedKey, Omitted, RuntimeKeys, Visit } from '../internal/types.js'
import { type Bag, invoke, isFunction } from '../internal/value.js'
import { checkWritable } from '../internal/write.js'
import { refillPairs } from '../model/refill.js'

/** Deleting first, as `splice` does, spares a trap an assignment to `length`. */
function shorten(list: unknown[], length: number): void {
  // `splice` is the faster, but it would call the constructor of a subclass.
  if (list.constructor === Array) Array.prototype.splice.call(list, length, Infinity)
  else {
    for (let index = list.length; index-- > length; ) delete list[index]
    list.length = length
  }
}

/** Takes the items that pass a test out of an array, once it is clear that the others can move up and that it can shrink. */
function closeGaps(name: string, list: unknown[], isRemoved: Visitor): void {
  const kept = select(list, isRemoved, false) as unknown[]
  if (kept.length === list.length) return
  const moves: number[] = []
  for (let index = 0; index < list.length; index++) {
    if (index < kept.length && Object.is(list[index], kept[index])) continue
    const found = Object.getOwnPropertyDescriptor(list, index)
    if (index >= kept.length) {
      if (found?.configurable === false) fail(name, `${index} to be deletable`)
    } else {
      if (!found?.writable) checkWritable(name, list, [[index, kept[index]]])
      moves.push(index)
    }
  }
  if (!Object.getOwnPropertyDescriptor(list, 'length')?.writable) fail(name, 'length to be writable')
  for (const index of moves) list[index] = kept[index]
  shorten(list, kept.length)
}

/** Deletes those keys of a user's collection, once it is clear that all can go. */
export function removeKeys<T>(name: string, subject: T, keys: unknown[]): T {
  const shape = shapeOf(subject)
  if (isKeyed(shape)) {
    for (const key of keys) invoke(subject, 'delete', key)
    return subject
  }
  if (shape === 'Array' && !Array.isArray(subject)) fail(name, 'a list that can shrink')
  for (const key of keys) {
    checkKey(name, key)
    if (Object.getOwnPropertyDescriptor(subject, key)?.configurable === false)
      fail(name, `${String(key)} to be deletable`)
  }
  if (Array.isArray(subject)) closeGaps(name, subject, isListed(keys, 'Array'))
  else {
    for (const key of keys) {
      if (shape === 'Pairs' && hasName(subject, key)) invoke(subject, 'delete', key)
      else delete (subject as Bag)[key as PropertyKey]
    }
  }
  return subject
}

export type Removed<T, L extends readonly unknown[]> = T extends Collection ? T : Omitted<T, L>

export type Thinned<T> = T extends Collection ? T : IsOpen<T> extends true ? T : Partial<T>

/**
 * The keys of `T`, if the text `K` is none of them, so it never fits. Editors complete from the first overload while
 * none fits, and that has to be the test's, or a rule in `where` would not learn the type of the values.
 */
export type Unfinished<T, K> = K extends ListedKey<T> ? never : K extends string ? NoInfer<ListedKey<T>> : K

/**
 * Deletes the keys, or the entries that pass a test, in place, and returns the subject. An array closes its gaps.
 * Also exported as `delete`.
 *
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
// For generic code, where the compiler knows no more than that the keys are those of `T`.
export function remove<T extends object, K extends keyof T>(subject: T, ...keys: K[]): Omit<T, K>
export function remove(subject: unknown, ...keysOrTest: unknown[]): unknown {
  checkObject('remove', subject)
  if (Array.isArray(subject) && keysOrTest.length === 1 && isFunction(keysOrTest[0])) {
    closeGaps('remove', subject, keysOrTest[0])
    return subject
  }
  if (shapeOf(subject) === 'Pairs' && keysOrTest.length === 1 && isFunction(keysOrTest[0])) {
    // `delete` takes all the values of a repeated name, so the pairs that stay are added again.
    const [test] = keysOrTest
    const kept = entriesOf(subject, (value, key) => !test(value, key, subject))
    if (kept.length < sizeOf(subject)) refillPairs(subject, kept)
    return subject
  }
  // A function or a list that is itself a key of a Map or a Set is taken as that key.
  const isTable = isKeyed(shapeOf(subject))
  const keys = keysOrTest.flatMap(item =>
    isTable && isEntry(subject, item) ? [item] : isFunction(item) ? keysOf(subject, item) : item,
  )
  return removeKeys('remove', subject, keys)
}
