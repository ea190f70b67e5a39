// The one deep merge behind `merge`, `mergeBy`, `assignDeep` and `extendDeep`.
//
// Sources are folded, one after another, into objects that the merge made itself. Each of those stands in one place
// and may be written to, unless it is *tied*: a cycle, or sharing past the limits below, put it in a second place.
// A tied object is replaced by a copy before it is written to.

import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { readData, type Shape, shapeOf, sizeOf, symbolsOf } from '../internal/entries.js'
import { valueAt } from '../internal/lookup.js'
import { type Bag, hasOwn, isObject, toKey } from '../internal/value.js'
import { checkGap, emptyOf, store } from '../internal/write.js'
import { isLocalPlainObject, isPlainObject } from '../model/category.js'
import { copyArray } from '../model/shallow.js'

/** An object that is held in several places is copied for each, until this many copies have been repeats. */
const REPEATED_OBJECTS = 100_000
const REPEATED_ENTRIES = 10_000_000

/** Looking for repeats costs more than copying, so it starts only after this many entries. */
const UNWATCHED_ENTRIES = 10_000

/** Chooses the value where both sides have one. `previous` is the merge's own, and `value` a source's. */
export type Choose = (merge: Merge, previous: unknown, value: unknown) => unknown

export interface Merge {
  /** The public function that errors name. */
  name: string
  choose: Choose
  /** The keys that lead to where the merge stands. */
  path: unknown[]
  /** The objects that are being copied, and their copies: where a cycle leads back to. */
  ancestors: object[]
  ancestorCopies: object[]
  entries: number
  /** The latest copy of each object, once repeats are looked for. */
  copies: Map<object, object> | undefined
  repeatedObjects: number
  repeatedEntries: number
  /** For each tied object, what came of folding each source's object into it. */
  tied: Map<unknown, Map<unknown, object>> | undefined
}

/** Only two literals are merged: any other value replaces the earlier one. */
export const laterWins: Choose = (merge, previous, value) =>
  isPlainObject(value) && isPlainObject(previous) ? rework(merge, previous, value, foldInto) : copyOf(merge, value)

export const earlierWins: Choose = (merge, previous, value) =>
  previous == null || (isPlainObject(value) && isPlainObject(previous)) ? laterWins(merge, previous, value) : previous

export const newMerge = (name: string, choose = laterWins): Merge => ({
  name,
  choose,
  path: [],
  ancestors: [],
  ancestorCopies: [],
  entries: 0,
  copies: undefined,
  repeatedObjects: 0,
  repeatedEntries: 0,
  tied: undefined,
})

/** Falsy sources are passed over, so that `flag && { a: 1 }` is one. */
export function checkSources(name: string, sources: unknown[]): void {
  for (const source of sources) checkObject(name, source || {})
}

/** Marks a value of the merge's own as one that must no longer be written to. */
export function tie<T>(merge: Merge, value: T): T {
  merge.tied ??= new Map()
  if (isObject(value)) obtain(merge.tied, value, () => new Map())
  return value
}

/** The copy to use again for an object, if it closes a cycle or has been repeated too often. */
function earlierCopyOf(merge: Merge, value: object): object | undefined {
  const place = merge.ancestors.lastIndexOf(value)
  if (place >= 0) return merge.ancestorCopies[place]
  const copy = merge.copies?.get(value)
  if (!copy) return undefined
  merge.repeatedEntries += merge.repeatedEntries > REPEATED_ENTRIES ? 0 : sizeOf(copy)
  return ++merge.repeatedObjects > REPEATED_OBJECTS || merge.repeatedEntries > REPEATED_ENTRIES ? copy : undefined
}

/** A copy of the literals and arrays in a value. All else is carried by reference. */
export function copyOf<T>(merge: Merge, value: T): T {
  const isList = Array.isArray(value)
  if (!isList && !isPlainObject(value)) return value
  const earlier = earlierCopyOf(merge, value)
  if (earlier) return tie(merge, earlier) as T
  checkNesting(merge.name, merge.path.length + merge.ancestors.length)

  // Spreading defines each key, so `__proto__` stays data, and is then safe to assign.
  const copy = (isList ? copyArray(value) : { ...value }) as Bag
  if (!Object.getPrototypeOf(value)) Object.setPrototypeOf(copy, null)
  if (merge.entries > UNWATCHED_ENTRIES) merge.copies = (merge.copies ?? new Map()).set(value, copy)
  merge.ancestors.push(value)
  merge.ancestorCopies.push(copy)
  if (Array.isArray(copy)) {
    merge.entries += copy.length + 1
    for (let index = 0; index < copy.length; index++)
      if (isObject(copy[index])) copy[index] = copyOf(merge, copy[index])
    for (const symbol of symbolsOf(copy)) (copy as Bag)[symbol] = copyOf(merge, (copy as Bag)[symbol])
  } else {
    const { keys, values } = readData(copy)
    merge.entries += keys.length + 1
    for (let index = 0; index < keys.length; index++) {
      if (isObject(values[index])) copy[keys[index] as PropertyKey] = copyOf(merge, values[index])
    }
  }
  merge.ancestors.pop()
  merge.ancestorCopies.pop()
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

/** Folds the entries and symbol keys of a source into a collection of the merge's own. */
export function foldInto(merge: Merge, target: object, source: unknown, shape: Shape = 'Object'): void {
  const { keys, values } = readData(source)
  // The gaps that one source leaves in a list count together.
  let end = shape === 'Array' ? (target as unknown[]).length : 0
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    let value = values[index]
    // Nothing has to be chosen where a primitive simply wins.
    if (isObject(value) || merge.choose !== laterWins) {
      const isHeld = target instanceof Map ? target.has(key) : hasOwn(target, toKey(key))
      value = isHeld ? chooseUnder(merge, key, valueAt(target, key, shape), value) : copyOf(merge, value)
    }
    if (shape === 'Array') checkGap(merge.name, { length: end++ }, key, value)
    store(target, key, value, shape)
  }
}

/** Has `fold` change an object of the merge's own with a source's object, or change its copy if it is tied. */
export function rework<T extends object>(
  merge: Merge,
  own: T,
  source: T,
  fold: (merge: Merge, target: T, source: T) => void,
): T {
  const results = merge.tied?.get(own)
  // Meeting the same two again closes a cycle, or follows sharing that would blow up.
  if (results?.has(source)) return tie(merge, results.get(source) as T)
  let target = own
  if (results) {
    target = Array.isArray(own) ? copyArray(own) : Object.setPrototypeOf({ ...own }, Object.getPrototypeOf(own))
    results.set(source, target)
    for (const child of readData(target).values) tie(merge, child)
  }
  fold(merge, target, source)
  return target
}

/** A new collection, of the first input's kind, with all the inputs folded in. */
export function mergeAll(merge: Merge, inputs: unknown[]): object {
  checkSources(merge.name, inputs)
  const shape = shapeOf(inputs[0] || undefined)
  let result: object | undefined
  for (const input of inputs) {
    if (!input) continue
    if (result) {
      result = rework(merge, result, input as object, (_, target) => foldInto(merge, target, input, shape))
    } else if (shape === 'Object' && isLocalPlainObject(input)) {
      // Passing over an empty one lets a cycle through the root of the next come out as a cycle through the result.
      const copy = copyOf(merge, input)
      if (merge.entries > 1) result = copy
      else merge.entries = 0
    } else {
      result = emptyOf(shape)
      foldInto(merge, result, input, shape)
    }
  }
  return result ?? {}
}
