import { checkNumber } from './check.js'

/**
 * Returns the sign of a number. Unlike `Math.sign`, it never returns -0.
 *
 * @param {number} value - The number to check.
 * @returns {number} -1 for a negative number, 1 for a positive one, 0 for zero, and NaN for NaN.
 * @example
 * number.sign(-3) // => -1
 * number.sign(-0) // => 0
 */
export function sign(value: number): number {
  checkNumber('sign', value)
  return value === 0 ? 0 : Math.sign(value)
}
