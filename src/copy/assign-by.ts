import { storeAll } from '../internal/write.js'
import { copyOf } from './combine.js'
import { mergeInPlace } from './in-place.js'
import type { MergeResult, Sources } from './literal-types.js'
import type { MergeOptions, OptionsFor } from './merge-by.js'
import { arrayInputs, newMergeBy } from './merge-options.js'
import type { MergeByMode, MergedAll } from './types.js'

/**
 * Merges the sources into the subject deeply, in place, with the options of `mergeBy`. Nested objects and arrays that
 * are merged keep their identity. No source changes, and if the call throws, the subject does not change either.
 *
 * @param {object} subject - The object to change.
 * @param {object} options - How to merge.
 * @param {'replace' | 'concat' | 'union' | 'index' | { by }} [options.arrays] - What happens to two arrays.
 * @param {boolean} [options.skipUndefined] - Keeps the earlier value where a source has `undefined`.
 * @param {(previous, value, path) => unknown} [options.resolve] - Chooses a value. Return `undefined` to merge as usual.
 * @param {...object} sources - The objects to merge in. Later ones win.
 * @returns {object} The subject.
 * @example
 * const settings = { tags: ['a'], port: 1 }
 * assignBy(settings, { arrays: 'concat', skipUndefined: true }, { tags: ['b'], port: undefined })
 * settings // => { tags: ['a', 'b'], port: 1 }
 */
export function assignBy<
  T extends object,
  S extends readonly unknown[],
  const Arrays = 'replace',
  const Skips = false,
  Wanted = unknown,
>(
  subject: T,
  options: OptionsFor<T, Arrays, Skips>,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, MergeByMode<Arrays, Skips>, Wanted>
// For sources that do not fit the subject's literal types.
export function assignBy<T extends object, S extends readonly unknown[], const Arrays = 'replace', const Skips = false>(
  subject: T,
  options: OptionsFor<T, Arrays, Skips>,
  ...sources: S
): MergedAll<T, S, MergeByMode<Arrays, Skips>>
export function assignBy(subject: unknown, options: MergeOptions | null | undefined, ...sources: unknown[]): unknown {
  const merge = newMergeBy('assignBy', options)
  const arrays = arrayInputs(options, subject, sources)
  if (!arrays || merge.placeItems || arrays.length < 2) return mergeInPlace(merge, subject, sources, !!arrays)
  const items = copyOf(merge, arrays[arrays.length - 1])
  return storeAll('assignBy', subject, [...items.entries(), ['length', items.length]])
}
