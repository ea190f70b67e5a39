// The values of the option `arrays`. A strategy only decides where each item goes. It never writes, so that `mergeBy`
// can write at once and `assignBy` can write after all its checks.
import { firstEqualFinder } from '../compare/distinct.js'
import { obtain } from '../internal/cache.js'
import { checkOptions, fail } from '../internal/check.js'
import type { Visitor } from '../internal/entries.js'
import { hasOwn, isFunction, isObject } from '../internal/value.js'
import { readerOf } from '../path/read.js'

/**
 * Returns, for each item of a source, its index in the earlier array, or `undefined` to leave it out. It remembers the
 * items that it has placed, so that the earlier array is read only once however many sources follow.
 */
export type PlaceItems = (items: unknown[]) => (number | undefined)[]

export type ArrayStrategy = (earlier: unknown[]) => PlaceItems

/** Returns a function from a value to an array of indexes. Deeply equal values get the same array. */
function indexesByContent(): (value: unknown) => number[] {
  const firstEqual = firstEqualFinder()
  const groups = new Map<unknown, number[]>()
  return value => obtain(groups, isObject(value) ? firstEqual(value) : value, () => [])
}

const STRATEGIES: Record<string, ArrayStrategy | undefined> = {
  replace: undefined,
  concat({ length }) {
    return items => Array.from(items, () => length++)
  },
  union(earlier) {
    let { length } = earlier
    const indexesOf = indexesByContent()
    for (const [index, item] of earlier.entries()) indexesOf(item).push(index)
    return items =>
      Array.from(items, item => {
        const indexes = indexesOf(item)
        if (indexes.length) return undefined
        indexes.push(length)
        return length++
      })
  },
  index: () => items => {
    // `Array.from` takes several times as long.
    const places = []
    for (let index = 0; index < items.length; index++) places.push(index in items ? index : undefined)
    return places
  },
}

/**
 * Pairs the items that have equal keys, in order. An item without a key pairs with an equal item and is then left out,
 * so merging an array with itself changes nothing.
 */
const byKey =
  (keyOf: Visitor): ArrayStrategy =>
  earlier => {
    let { length } = earlier
    const withKey = indexesByContent()
    const withoutKey = indexesByContent()
    const indexesOf = (key: unknown, item: unknown): number[] => (key == null ? withoutKey(item) : withKey(key))
    for (const [index, item] of earlier.entries()) indexesOf(keyOf(item, index, earlier), item).push(index)
    return items => {
      const counts = new Map<number[], number>()
      return Array.from(items, (item, index) => {
        const key = keyOf(item, index, items)
        const indexes = indexesOf(key, item)
        const count = counts.get(indexes) ?? 0
        counts.set(indexes, count + 1)
        if (key != null && indexes.length) return indexes[count] ?? indexes[0]
        if (count < indexes.length) return undefined
        indexes.push(length)
        return length++
      })
    }
  }

/** Reads the option `arrays`. There is no strategy for `'replace'`. */
export function readStrategy(name: string, arrays: unknown): ArrayStrategy | undefined {
  if (typeof arrays === 'string' && hasOwn(STRATEGIES, arrays)) return STRATEGIES[arrays]
  if (!isObject(arrays) || arrays.by == null)
    fail(name, `arrays to be { by } or one of ${Object.keys(STRATEGIES).join(', ')}`)
  checkOptions(name, arrays, ['by'])
  return byKey(isFunction(arrays.by) ? arrays.by : readerOf(name, arrays.by))
}
