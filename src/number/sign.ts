import { checkNumber } from './check.js'

/**
 * Gives -1 for a negative number, 1 for a positive one, 0 for either zero, and NaN for NaN.
 *
 * @example
 * number.sign(-3) // => -1
 * number.sign(-0) // => 0
 */
export function sign(value: number): number {
  checkNumber('sign', value)
  return value === 0 ? 0 : Math.sign(value)
}
