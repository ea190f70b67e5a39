// Nested data, read and rebuilt by path. `toPaths` and `patchTo` unfold their input into a tree, so they survey it
// first. `withoutAt` and `fromPaths` copy an object once, on the way to the first write in it.
import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { isPlainObject } from '../model/category.js'

/** Whether a value is a plain object or an array. */
export const isBranch = (value: unknown): value is object => Array.isArray(value) || isPlainObject(value)

/** How large a value is once each shared object in it is spelt out. */
export interface Extent {
  leaves: number
  /** In the paths of all the leaves, roughly. */
  characters: number
}

/** What is smaller than this is cheaper to measure again than to remember. */
const CHARACTERS_WORTH_KEEPING = 1000

/**
 * Measures a value in time that follows its objects and not its paths, and refuses a cycle or too deep a nesting.
 * `spell` writes the keys down to a cycle for the error. The count stops soon after `mostLeaves`.
 */
export function survey(name: string, root: unknown, spell: (keys: unknown[]) => string, mostLeaves = Infinity): Extent {
  const known = new Map<unknown, Extent>()
  const holders: unknown[] = []
  const keys: unknown[] = []

  const measure = (holder: unknown): Extent => {
    if (holders.includes(holder)) fail(name, `no cycle, but there is one at ${spell(keys)}`)
    checkNesting(name, holders.length)
    holders.push(holder)
    const extent = { leaves: 0, characters: 0 }
    search(holder, (value, key) => {
      let leaves = 1
      if (isBranch(value)) {
        keys.push(key)
        const inner = known.get(value) ?? measure(value)
        keys.pop()
        leaves = inner.leaves || 1
        extent.characters += inner.characters
      }
      extent.characters += leaves * (typeof key === 'string' ? key.length + 1 : 3)
      extent.leaves += leaves
      return extent.leaves > mostLeaves
    })
    holders.pop()
    if (extent.characters > CHARACTERS_WORTH_KEEPING) known.set(holder, extent)
    return extent
  }
  return measure(root)
}
