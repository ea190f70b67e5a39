import { hasPartner } from '../compare/held.js'
import { addPartner, newPartners } from '../compare/partners.js'
import { newRun } from '../compare/verdicts.js'
import { obtain } from '../internal/cache.js'
import { checkOptions, fail } from '../internal/check.js'
import type { Empty, Gives, ValueOf } from '../internal/types.js'
import { hasOwn, isFunction, isObject } from '../internal/value.js'
import { type Choice, choiceOf, selected } from '../path/read.js'
import type { Offered, Path } from '../path/types.js'
import { type Choose, chooseUnder, copyOf, laterWins, type Merge, mergeAll, newMerge, rework, tie } from './combine.js'
import type { Layered, Sources } from './literal-types.js'
import type { Choices, Folded, IsMerged } from './types.js'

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

type ItemOf<T> = Gives<ItemsIn<T>, [ItemsIn<T>] extends [never] ? Record<string, unknown> : ItemsIn<T>, ValueOf<T>>

/** Takes `Arrays`, and makes editors offer the next step of a path under `by`. */
type ArraysFor<T, Arrays> = Arrays extends { by: infer P extends Path }
  ? { by: (Path & Empty) | NoInfer<Offered<ItemOf<T>, P>> }
  : Arrays

/** The options for a subject `T`. The second member adds none: it infers the two that decide the result's type. */
export type OptionsFor<T, Arrays, Skips, Options = MergeOptions<NoInfer<ItemOf<T>>>> =
  | Options
  | (Options & { arrays?: ArraysFor<T, Arrays> | undefined; skipUndefined?: Skips | undefined })
  | null
  | undefined

/** How `mergeBy` differs from `merge`. */
export interface MergeOptions<Item = Record<string, unknown>> {
  /**
   * What becomes of two arrays: `'replace'` (the default), `'concat'`, `'union'` (adds the items that are not there
   * yet, compared deeply), `'index'` (merges by position), or `{ by }` (merges the items with the same key, read from a path
   * or by a function, and appends the others).
   */
  arrays?: 'replace' | 'concat' | 'union' | 'index' | { by: ItemKey<Item> } | undefined
  /** Keeps the earlier value where a source has `undefined`. */
  skipUndefined?: boolean | undefined
  /** `resolve(previous, value, path)` chooses wherever both sides have a value. Return `undefined` to merge as usual. */
  resolve?: ((previous: unknown, value: unknown, path: unknown[]) => unknown) | undefined
}

/** Folds a source's items into a list of the merge's own. */
type FoldItems = (merge: Merge, list: unknown[], items: unknown[]) => void

const STRATEGIES: Record<string, FoldItems | undefined> = {
  replace: undefined,
  concat(merge, list, items) {
    for (const item of items) list.push(copyOf(merge, item))
  },
  union(merge, list, items) {
    const run = newRun()
    const partners = newPartners(Array.from(list, item => [0, item]))
    for (const item of items) {
      if (hasPartner(run, partners, [0, item])) continue
      addPartner(partners, [0, item])
      list.push(copyOf(merge, item))
    }
  },
  index(merge, list, items) {
    for (let index = 0; index < items.length; index++) {
      if (!(index in items)) continue
      list[index] = index in list ? chooseUnder(merge, index, list[index], items[index]) : copyOf(merge, items[index])
    }
  },
}

/** An item without a key has no partner. A key that is an object, such as a Date or an id, counts by its content. */
const byKey =
  (choice: Choice): FoldItems =>
  (merge, list, items) => {
    const run = newRun()
    const objectKeys = newPartners([])
    const places = new Map<unknown, number>()
    const placeFor = (key: unknown, ifNew: number): number => {
      let known = key
      if (isObject(key) && !hasPartner(run, objectKeys, [0, key], (bucket, index) => (known = bucket[index][1]))) {
        addPartner(objectKeys, [0, key])
      }
      return key == null ? ifNew : obtain(places, known, () => ifNew)
    }
    for (const [index, item] of list.entries()) placeFor(selected(choice, item, index, list), index)
    for (const [index, item] of items.entries()) {
      const place = placeFor(selected(choice, item, index, items), list.length)
      list[place] = place < list.length ? chooseUnder(merge, place, list[place], item) : copyOf(merge, item)
    }
  }

function readStrategy(arrays: unknown): FoldItems | undefined {
  if (typeof arrays === 'string' && hasOwn(STRATEGIES, arrays)) return STRATEGIES[arrays]
  if (!isObject(arrays) || arrays.by == null)
    fail('mergeBy', `arrays to be { by } or one of ${Object.keys(STRATEGIES).join(', ')}`)
  checkOptions('mergeBy', arrays, ['by'])
  return byKey(choiceOf('mergeBy', arrays.by))
}

/**
 * Does what `merge` does, with options for arrays, for `undefined` and for choosing a value yourself.
 *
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
): Layered<T, S, Choices<Arrays, Skips>, Wanted>
// For sources that do not fit the subject's literal types.
export function mergeBy<
  T extends object | null | undefined,
  S extends readonly unknown[],
  const Arrays = 'replace',
  const Skips = false,
>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: S): Folded<T, S, Choices<Arrays, Skips>>
export function mergeBy(subject: unknown, options: MergeOptions | null | undefined, ...sources: unknown[]): unknown {
  checkOptions('mergeBy', options, ['arrays', 'skipUndefined', 'resolve'])
  const { arrays, skipUndefined, resolve } = options ?? {}
  const foldItems = readStrategy(arrays ?? 'replace')
  if (typeof (skipUndefined ?? false) !== 'boolean') fail('mergeBy', 'skipUndefined to be true or false')
  if (resolve != null && !isFunction(resolve)) fail('mergeBy', 'resolve to be a function')

  const choose: Choose = (merge, previous, value) => {
    if (value === undefined && skipUndefined) return previous
    if (resolve && previous !== undefined && value !== undefined) {
      // Tied, because `resolve` may keep what it is shown.
      const resolved = resolve(tie(merge, previous), value, [...merge.path])
      if (resolved !== undefined) return resolved === previous ? previous : copyOf(merge, resolved)
    }
    const areLists = foldItems && Array.isArray(previous) && Array.isArray(value)
    return areLists ? rework(merge, previous, value, foldItems) : laterWins(merge, previous, value)
  }

  const merge = newMerge('mergeBy', choose)
  const inputs = [subject, ...sources]
  const areLists = foldItems && Array.isArray(subject) && sources.every(source => !source || Array.isArray(source))
  if (!areLists) return mergeAll(merge, inputs)
  let list: unknown[] = copyOf(merge, subject)
  for (const items of sources) if (items) list = rework(merge, list, items as unknown[], foldItems)
  return list
}
