import { fail } from './check.js'

/** How far down to go: `0` is the subject's own entries, `true` is 1, and `-1` or `Infinity` is all. */
export type Depth = number | boolean

/** Low enough that a recursive function stays well inside the default stack of every engine. */
const NESTING_LIMIT = 1200

/** The number of levels below the subject that a depth argument asks for. */
export function readDepth(name: string, depth: unknown): number {
  // A huge number, such as `Number.MAX_SAFE_INTEGER`, also means all: counting it down round a cycle would never end.
  if (depth === -1 || (typeof depth === 'number' && depth >= 1e6)) return Infinity
  if (!(depth == null || typeof depth === 'boolean' || (Number.isInteger(depth) && (depth as number) >= 0))) {
    fail(name, 'a depth: a whole number, true, or -1 for all')
  }
  return Number(depth ?? 0)
}

/** Called by a recursive function on entering each level. */
export function checkNesting(name: string, level: number): void {
  if (level > NESTING_LIMIT) throw new RangeError(`${name}: nesting is past the limit of ${NESTING_LIMIT} levels`)
}
