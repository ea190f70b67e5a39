// The options that `mergeBy` and `assignBy` share.

import { obtain } from '../internal/cache.js'
import { checkOptions, fail } from '../internal/check.js'
import { isFunction } from '../internal/value.js'
import { isDataArray } from '../model/category.js'
import { type PlaceItems, readStrategy } from './array-strategies.js'
import { chooseUnder, copyOf, foldIntoOwn, laterWins, type Merge, markShared, newMerge } from './combine.js'
import type { MergeOptions } from './merge-by.js'

/** What `override` returns when neither `skipUndefined` nor `resolve` decides. */
export const USUAL = {}

/** A merge with options. Its `choose` applies them all. The merge in place also needs them one by one. */
export interface MergeWithOptions extends Merge {
  /** Whether the option `resolve` was given. */
  resolves?: boolean
  /** Applies `skipUndefined` and `resolve`. */
  override?: (previous: unknown, value: unknown) => unknown
  /** Applies `arrays`: where each item goes in the earlier array, or `undefined` to leave it out. */
  placeItems?: ((earlier: unknown[], items: unknown[]) => (number | undefined)[]) | undefined
}

/** Folds a source's items into an array that the merge owns. */
export function foldItems(merge: MergeWithOptions, array: unknown[], items: unknown[]): void {
  const places = merge.placeItems?.(array, items) ?? []
  // A loop by index takes the least stack, so that the deepest nesting fits.
  for (let index = 0; index < places.length; index++) {
    const place = places[index]
    if (place === undefined) continue
    array[place] = place in array ? chooseUnder(merge, place, array[place], items[index]) : copyOf(merge, items[index])
  }
}

/** Checks the options, and starts a merge that follows them. */
export function newMergeBy(name: string, options: MergeOptions | null | undefined): MergeWithOptions {
  checkOptions(name, options, ['arrays', 'skipUndefined', 'resolve'])
  const { arrays, skipUndefined, resolve } = options ?? {}
  const strategy = readStrategy(name, arrays ?? 'replace')
  if (typeof (skipUndefined ?? false) !== 'boolean') fail(name, 'skipUndefined to be true or false')
  if (resolve != null && !isFunction(resolve)) fail(name, 'resolve to be a function')

  const override = (previous: unknown, value: unknown): unknown => {
    if (value === undefined) return skipUndefined ? previous : USUAL
    if (!resolve || previous === undefined) return USUAL
    // Marked as shared, because `resolve` may keep what it is given.
    const resolved = resolve(markShared(merge, previous), value, [...merge.path])
    return resolved === undefined ? USUAL : resolved === previous ? previous : copyOf(merge, resolved)
  }
  const merge: MergeWithOptions = newMerge(name, (_, previous, value) => {
    const chosen = override(previous, value)
    if (chosen !== USUAL) return chosen
    const areArrays = strategy && isDataArray(previous) && isDataArray(value)
    return areArrays ? foldIntoOwn(merge, previous, value, foldItems) : laterWins(merge, previous, value)
  })
  const placers = new Map<unknown[], PlaceItems>()
  merge.resolves = !!resolve
  merge.override = override
  merge.placeItems = strategy && ((array, items) => obtain(placers, array, () => strategy(array))(items))
  return merge
}

/** The subject and the sources that count, if they are all arrays and the option `arrays` was given to apply to them. */
export function arrayInputs(
  options: MergeOptions | null | undefined,
  subject: unknown,
  sources: unknown[],
): unknown[][] | undefined {
  const inputs = [subject, ...sources.filter(Boolean)]
  return options?.arrays && inputs.every(Array.isArray) ? inputs : undefined
}
