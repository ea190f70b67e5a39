import { type Depth, readDepth } from '../internal/depth.js'
import { equal } from './equal.js'
import { newRun } from './verdicts.js'

/**
 * Returns whether two values have the same class and equal entries, in any key order. It is shallow by default: pass
 * `-1` to ask whether they are deeply equal. Below the depth, values are compared as by `===`, except that NaN equals NaN.
 *
 * @param {*} subject - One value.
 * @param {*} other - The value to compare it with.
 * @param {Depth} [depth] - How many levels below the two values to compare by content: none by default, all with `-1`.
 * @returns {boolean} Whether they are equal.
 * @example
 * eq({ a: 1, b: NaN }, { b: NaN, a: 1 }) // => true
 * eq({ a: { b: 1 } }, { a: { b: 1 } }) // => false
 * eq({ a: { b: 1 } }, { a: { b: 1 } }, -1) // => true
 */
export function eq(subject: unknown, other: unknown, depth?: Depth): boolean {
  return equal(newRun(), subject, other, readDepth('eq', depth))
}
