// The options that `mergeBy` and `assignBy` share.

import { obtain } from '../internal/cache.js'
import { checkOptions, fail } from '../internal/check.js'
import { isFunction } from '../internal/value.js'
import { isDataArray } from '../model/category.js'
import { type PlaceItems, readStrategy } from './array-strategies.js'
import { type Choose, chooseUnder, copyOf, foldIntoOwn, laterWins, type Merge, newMerge } from './combine.js'
import type { MergeOptions } from './merge-by.js'

/** Folds a source's items into an array that the merge owns. */
export function foldItems(merge: Merge, array: unknown[], items: unknown[]): void {
  for (const [index, place] of (merge.placeItems?.(array, items) ?? []).entries()) {
    if (place === undefined) continue
    array[place] = place in array ? chooseUnder(merge, place, array[place], items[index]) : copyOf(merge, items[index])
  }
}

const mergingArrays: Choose = (merge, previous, value) =>
  isDataArray(previous) && isDataArray(value)
    ? foldIntoOwn(merge, previous, value, foldItems)
    : laterWins(merge, previous, value)

/** Checks the options, and starts a merge that follows them. */
export function newMergeBy(name: string, options: MergeOptions | null | undefined): Merge {
  checkOptions(name, options, ['arrays', 'skipUndefined', 'resolve'])
  const { arrays, skipUndefined, resolve } = options ?? {}
  const strategy = readStrategy(name, arrays ?? 'replace')
  if (typeof (skipUndefined ?? false) !== 'boolean') fail(name, 'skipUndefined to be true or false')
  if (resolve != null && !isFunction(resolve)) fail(name, 'resolve to be a function')

  const merge = newMerge(name, strategy ? mergingArrays : laterWins)
  if (strategy) {
    const placers = new Map<unknown[], PlaceItems>()
    merge.placeItems = (array, items) => obtain(placers, array, () => strategy(array))(items)
  }
  merge.skipsUndefined = !!skipUndefined
  merge.resolve = resolve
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
