// `toPaths` writes a shared object once for each place that holds it, so a small input can mean an endless or a huge
// result. This file finds that out first, in time that follows the number of objects and not of paths.
import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { pathText } from '../internal/location.js'

const LEAF_LIMIT = 10_000_000
/** V8 all but stops once an object has 2 ** 23 named keys. */
const KEY_LIMIT = 8_000_000
/** Each leaf repeats the keys above it, so a small input with a long key could otherwise fill the memory. */
const CHARACTER_LIMIT = 500_000_000

export function tooLarge(limit: string): never {
  throw new RangeError(`toPaths: the paths are past the limit of ${limit}`)
}

/** The size of a value, when each shared object counts once for each place that holds it. */
interface Extent {
  leaves: number
  /** The rough length of the paths of all the leaves. */
  characters: number
}

/** Throws if the paths to that depth are past a limit. A cycle is an error only if the depth is `Infinity`. */
export function checkSize(root: unknown, depth: number, enters: (value: unknown) => boolean): void {
  // By the levels left, and then by object.
  const cache = new Map<number, Map<unknown, Extent>>()
  const holders: unknown[] = []
  const keys: unknown[] = []

  const visit = (holder: unknown, levelsLeft: number): Extent => {
    const cached = cache.get(levelsLeft)?.get(holder)
    if (cached) return cached
    if (depth === Infinity && holders.includes(holder))
      fail('toPaths', `no cycle, but there is one at ${pathText(keys)}`)
    checkNesting('toPaths', holders.length)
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
      return extent.leaves > LEAF_LIMIT
    })
    holders.pop()
    if (extent.characters > STEPS_WORTH_KEEPING) obtain(cache, levelsLeft, () => new Map()).set(holder, extent)
    return extent
  }
  const { leaves, characters } = visit(root, depth)
  if (leaves > LEAF_LIMIT || characters > CHARACTER_LIMIT)
    tooLarge(`${LEAF_LIMIT} leaves or ${CHARACTER_LIMIT} characters`)
  if (leaves > KEY_LIMIT) tooLarge(`${KEY_LIMIT} keys in one object`)
}
