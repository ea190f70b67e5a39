// The deep merge behind `merge` and `mergeBy`. The merges in place (`in-place.ts`) use it for the values they copy in.
//
// Sources are folded, one after another, into objects that the merge *owns* because it made them. An owned object is
// in one place and may be written to, unless it is marked as *shared*: a cycle, or repeats past the limits below, put
// it in a second place. A shared object is replaced by a copy before it is written to.

import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { readData, type Shape, shapeOf, symbolsOf } from '../internal/entries.js'
import { type AnyObject, hasOwn, isObject, toKey } from '../internal/value.js'
import { checkGap, emptyOf, store } from '../internal/write.js'
import { hasNoData, isDataArray, isLocalPlainObject, isPlainObject } from '../model/category.js'
import { copyArray } from '../model/shallow.js'

/** An object that is held in several places is copied for each, until this many copies have been repeats. */
const REPEATED_OBJECTS = 100_000
const REPEATED_ENTRIES = 10_000_000

/** Chooses the value where both sides have one. The merge owns `previous`, and `value` belongs to a source. */
export type Choose = (merge: Merge, previous: unknown, value: unknown) => unknown

/** The latest copy of an object. */
interface Copy {
  copy: object
  /** How many entries were copied. */
  size: number
  /** Whether its children are still being copied. Meeting the object again then closes a cycle. */
  isOpen: boolean
}

export interface Merge {
  /** The public function that errors name. */
  name: string
  choose: Choose
  /** The keys that lead to the current value. */
  path: unknown[]
  copies: Map<object, Copy>
  repeatedObjects: number
  repeatedEntries: number
  /** For each shared object, the result of folding each source object into it. */
  shared?: Map<unknown, Map<unknown, object>>
}

/** Only two plain objects are merged: any other value replaces the earlier one. */
export const laterWins: Choose = (merge, previous, value) =>
  isPlainObject(value) && isPlainObject(previous) ? foldIntoOwn(merge, previous, value, foldInto) : copyOf(merge, value)

export const earlierWins: Choose = (merge, previous, value) =>
  previous == null || (isPlainObject(value) && isPlainObject(previous)) ? laterWins(merge, previous, value) : previous

export const newMerge = (name: string, choose = laterWins): Merge => ({
  name,
  choose,
  path: [],
  copies: new Map(),
  repeatedObjects: 0,
  repeatedEntries: 0,
})

/** Falsy sources are skipped, so that `flag && { a: 1 }` can be a source. */
export function checkSources(name: string, sources: unknown[]): void {
  for (const source of sources) checkObject(name, source || {})
}

/** Marks an owned value as one that must no longer be written to. */
export function markShared<T>(merge: Merge, value: T): T {
  merge.shared ??= new Map()
  if (isObject(value)) obtain(merge.shared, value, () => new Map())
  return value
}

/** Counts one more repeat of an object, and returns whether that is past a limit. */
function isRepeatedTooOften(merge: Merge, { size }: Copy): boolean {
  merge.repeatedEntries += size
  return ++merge.repeatedObjects > REPEATED_OBJECTS || merge.repeatedEntries > REPEATED_ENTRIES
}

/** A shallow copy of a plain object or an array. */
export function copyLevel(value: object): object {
  // Spreading defines each key, so `__proto__` stays data, and is then safe to assign.
  const copy = Array.isArray(value) ? copyArray(value) : { ...value }
  return Object.getPrototypeOf(value) ? copy : Object.setPrototypeOf(copy, null)
}

/** Copies the plain objects and arrays in a value. Everything else is kept by reference. */
export function copyOf<T>(merge: Merge, value: T, level = merge.path.length): T {
  if (!isDataArray(value) && !isPlainObject(value)) return value
  const earlier = merge.copies.get(value)
  if (earlier && (earlier.isOpen || isRepeatedTooOften(merge, earlier))) return markShared(merge, earlier.copy as T)
  checkNesting(merge.name, level)

  const copy = copyLevel(value) as AnyObject
  // Listing the indexes of an array would take longer than copying it.
  const { keys, values } = Array.isArray(copy) ? { keys: undefined, values: copy } : readData(copy)
  const latest = { copy, size: values.length, isOpen: true }
  merge.copies.set(value, latest)
  for (let index = 0; index < values.length; index++) {
    if (isObject(values[index])) copy[(keys?.[index] ?? index) as PropertyKey] = copyOf(merge, values[index], level + 1)
  }
  if (!keys) for (const symbol of symbolsOf(copy)) copy[symbol] = copyOf(merge, copy[symbol], level + 1)
  latest.isOpen = false
  return copy as T
}

/** What goes under a key where the merge holds `previous` and a source has `value`. */
export function chooseUnder(merge: Merge, key: unknown, previous: unknown, value: unknown): unknown {
  checkNesting(merge.name, merge.path.length)
  merge.path.push(key)
  const chosen = merge.choose(merge, previous, value)
  merge.path.pop()
  return chosen
}

/** Folds the entries and symbol keys of a source into a collection that the merge owns. */
export function foldInto(merge: Merge, target: object, source: unknown, shape: Shape = 'Object'): void {
  const { keys, values } = readData(source)
  // The gaps that one source leaves in an array count together.
  let end = shape === 'Array' ? (target as unknown[]).length : 0
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    let value = values[index]
    // Nothing has to be chosen where a primitive simply wins.
    if (isObject(value) || merge.choose !== laterWins) {
      if (target instanceof Map ? target.has(key) : hasOwn(target, toKey(key))) {
        const previous = target instanceof Map ? target.get(key) : (target as AnyObject)[toKey(key)]
        value = chooseUnder(merge, key, previous, value)
      } else value = copyOf(merge, value)
    }
    if (shape === 'Array') checkGap(merge.name, end++, key, value)
    store(target, key, value, shape)
  }
}

/** Calls `fold` to merge a source object into an owned one, or into a copy of it if it is shared. */
export function foldIntoOwn<T extends object>(
  merge: Merge,
  own: T,
  source: T,
  fold: (merge: Merge, target: T, source: T) => void,
): T {
  const results = merge.shared?.get(own)
  // Meeting the same two again closes a cycle, or follows shared references that would multiply the work.
  if (results?.has(source)) return markShared(merge, results.get(source) as T)
  let target = own
  if (results) {
    target = copyLevel(own) as T
    results.set(source, target)
    for (const child of readData(target).values) markShared(merge, child)
  }
  fold(merge, target, source)
  return target
}

/** A new collection, of the first input's shape, with all the inputs folded in. */
export function mergeAll(merge: Merge, inputs: unknown[]): object {
  checkSources(merge.name, inputs)
  const shape = shapeOf(inputs[0] || undefined)
  let result: object | undefined
  for (const input of inputs) {
    if (!input) continue
    if (result) {
      result = foldIntoOwn(merge, result, input as object, (_, target) => foldInto(merge, target, input, shape))
    } else if (isLocalPlainObject(input)) {
      // An empty first input is skipped, so that a cycle through the root of the next input leads to the result.
      if (!hasNoData(input)) result = copyOf(merge, input)
    } else {
      result = emptyOf(shape)
      foldInto(merge, result, input, shape)
    }
  }
  return result ?? {}
}
