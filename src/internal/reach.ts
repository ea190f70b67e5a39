import { search } from './entries.js'
import { isObject } from './value.js'

/** Calls `visit` with each value that an object holds. */
type Open = (holder: unknown, visit: (value: unknown) => void) => unknown

/** The roots and every object within `depth` levels of them, each once and the nearest first. */
export function reach(roots: unknown[], depth: number, open: Open = search): Iterable<unknown> {
  const levels = new Map(roots.map(root => [root, 0]))
  // A Map's iterator also visits what is added on the way, so it is the queue too.
  for (const [holder, level] of levels) {
    if (level < depth) {
      open(holder, value => {
        if (isObject(value) && !levels.has(value)) levels.set(value, level + 1)
      })
    }
  }
  return levels.keys()
}
