import { type Depth, readDepth } from '../internal/depth.js'
import { equal } from './equal.js'
import { newRun } from './verdicts.js'

/**
 * Tells whether two values are of one class and hold equal entries, in any key order. It is shallow by default:
 * below `depth`, values are compared by SameValueZero. Pass `-1` for all levels.
 *
 * @example
 * eq({ a: 1, b: NaN }, { b: NaN, a: 1 }) // => true
 * eq({ a: { b: 1 } }, { a: { b: 1 } }) // => false
 * eq({ a: { b: 1 } }, { a: { b: 1 } }, -1) // => true
 */
export function eq(subject: unknown, other: unknown, depth?: Depth): boolean {
  return equal(newRun(), subject, other, readDepth('eq', depth))
}
