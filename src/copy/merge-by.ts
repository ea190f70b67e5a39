import type { Empty, ResultType, ValueOf } from '../internal/types.js'
import type { Path, Suggested } from '../path/types.js'
import { copyOf, foldIntoOwn, mergeAll } from './combine.js'
import type { MergeResult, Sources } from './literal-types.js'
import { arrayInputs, foldItems, newMergeBy } from './merge-options.js'
import type { IsMerged, MergeByMode, MergedAll } from './types.js'

/** A path into an item, or a function of it. `Function` lets an annotated parameter be of any type. */
// biome-ignore lint/complexity/noBannedTypes: a second call signature would cancel the first one's context
export type ItemKey<Item> = (Path & Empty) | ((item: Item) => unknown) | Function

/**
 * The objects in the arrays of `T`, down to the fourth level, as `T` may be recursive.
 *
 *     ItemsIn<{ tags: string[]; spec: { env: { name: string }[] } }> // { name: string }
 */
type ItemsIn<T, Levels extends unknown[] = []> = Levels['length'] extends 4
  ? never
  : T extends readonly (infer Item)[]
    ? Extract<Item, object> | ItemsIn<Item, [...Levels, 0]>
    : IsMerged<T> extends true
      ? ItemsIn<T[keyof T], [...Levels, 0]>
      : never

type ItemOf<T> = ResultType<ItemsIn<T>, [ItemsIn<T>] extends [never] ? Record<string, unknown> : ItemsIn<T>, ValueOf<T>>

/** Takes `Arrays`, and makes editors offer the next step of a path under `by`. */
type ArraysFor<T, Arrays> = Arrays extends { by: infer P extends Path }
  ? { by: (Path & Empty) | NoInfer<Suggested<ItemOf<T>, P>> }
  : Arrays

/** The options for a subject `T`. The second member adds no option. It infers the two that decide the result's type. */
export type OptionsFor<T, Arrays, Skips, Options = MergeOptions<NoInfer<ItemOf<T>>>> =
  | Options
  | (Options & { arrays?: ArraysFor<T, Arrays> | undefined; skipUndefined?: Skips | undefined })
  | null
  | undefined

/** The options of `mergeBy` and `assignBy`. */
export interface MergeOptions<Item = Record<string, unknown>> {
  /**
   * What happens to two arrays: `'replace'` (the default), `'concat'`, `'union'` (adds the items that are not there
   * yet, compared deeply), `'index'` (merges by position), or `{ by }` (merges the items that have the same key, which
   * a path or a callback reads, and adds the new ones).
   */
  arrays?: 'replace' | 'concat' | 'union' | 'index' | { by: ItemKey<Item> } | undefined
  /** Keeps the earlier value where a source has `undefined`. */
  skipUndefined?: boolean | undefined
  /** `resolve(previous, value, path)` chooses wherever both sides have a value. Return `undefined` to merge as usual. */
  resolve?: ((previous: unknown, value: unknown, path: unknown[]) => unknown) | undefined
}

/**
 * Returns a deep merge, like `merge`, with options for arrays, for `undefined` and for choosing a value yourself. To
 * change the subject in place, use `assignBy`.
 *
 * @param {object} subject - The first object.
 * @param {object} options - How to merge.
 * @param {'replace' | 'concat' | 'union' | 'index' | { by }} [options.arrays] - What happens to two arrays.
 * @param {boolean} [options.skipUndefined] - Keeps the earlier value where a source has `undefined`.
 * @param {(previous, value, path) => unknown} [options.resolve] - Chooses a value. Return `undefined` to merge as usual.
 * @param {...object} sources - The objects to merge in. Later ones win.
 * @returns {object} The new object.
 * @example
 * const base = { rows: [{ id: 1, on: true }], hits: 1 }
 * const more = { rows: [{ id: 1, size: 5 }], hits: 2 }
 * mergeBy(base, { arrays: 'concat' }, more).rows.length // => 2
 * mergeBy(base, { arrays: { by: 'id' } }, more).rows // => [{ id: 1, on: true, size: 5 }]
 * mergeBy({ n: 1 }, { resolve: (a, b) => a + b }, { n: 2 }) // => { n: 3 }
 */
export function mergeBy<
  T extends object | null | undefined,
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
export function mergeBy<
  T extends object | null | undefined,
  S extends readonly unknown[],
  const Arrays = 'replace',
  const Skips = false,
>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: S): MergedAll<T, S, MergeByMode<Arrays, Skips>>
export function mergeBy(subject: unknown, options: MergeOptions | null | undefined, ...sources: unknown[]): unknown {
  const merge = newMergeBy('mergeBy', options)
  const arrays = arrayInputs(options, subject, sources)
  if (!arrays) return mergeAll(merge, [subject, ...sources])
  if (!merge.placeItems) return copyOf(merge, arrays.pop())
  let result = copyOf(merge, arrays[0])
  for (const items of arrays.slice(1)) result = foldIntoOwn(merge, result, items, foldItems)
  return result
}
