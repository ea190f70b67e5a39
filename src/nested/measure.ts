// `toPaths` and `patchTo` write a shared object once for each place that holds it, so a small input can mean an endless
// or a huge result. This file finds that out first, in time that follows the number of objects and not of paths.
import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { isDataArray, isPlainObject } from '../model/category.js'

/** Whether a value is a plain object or an array. */
export const isBranch = (value: unknown): value is object => isDataArray(value) || isPlainObject(value)

/** The size of a value, when each shared object counts once for each place that holds it. */
export interface Extent {
  leaves: number
  /** The rough length of the paths of all the leaves. */
  characters: number
}

export interface MeasureOptions {
  /** The public function that errors name. */
  name: string
  /** Writes the keys that lead to a cycle, for the error. */
  pathText(keys: unknown[]): string
  /** Whether to go into a value, or to count it as a leaf. */
  enters(value: unknown): boolean
  /** The levels to enter below the root. A cycle is an error only if this is `Infinity`. */
  depth: number
  /** Counting stops soon after this many leaves. */
  mostLeaves: number
}

/** Measures a value. It throws for a cycle, and for nesting past the limit. */
export function measure(root: unknown, { name, pathText, enters, depth, mostLeaves }: MeasureOptions): Extent {
  // By the levels left, and then by object.
  const cache = new Map<number, Map<unknown, Extent>>()
  const holders: unknown[] = []
  const keys: unknown[] = []

  const visit = (holder: unknown, levelsLeft: number): Extent => {
    const cached = cache.get(levelsLeft)?.get(holder)
    if (cached) return cached
    if (depth === Infinity && holders.includes(holder)) fail(name, `no cycle, but there is one at ${pathText(keys)}`)
    checkNesting(name, holders.length)
    holders.push(holder)
    const extent = { leaves: 0, characters: 0 }
    search(holder, (value, key) => {
      let leaves = 1
      if (levelsLeft && enters(value)) {
        keys.push(key)
        const inner = visit(value, levelsLeft - 1)
        keys.pop()
        leaves = inner.leaves || 1
        extent.characters += inner.characters
      }
      extent.characters += leaves * (typeof key === 'string' ? key.length + 1 : 3)
      extent.leaves += leaves
      return extent.leaves > mostLeaves
    })
    holders.pop()
    if (extent.characters > STEPS_WORTH_KEEPING) obtain(cache, levelsLeft, () => new Map()).set(holder, extent)
    return extent
  }
  return visit(root, depth)
}
