import { checkDigits, checkNumber, MAX_DIGITS } from './check.js'
import { decimalOf, round } from './decimal.js'

const EXACT_POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8]

/**
 * Rounds a number by its decimal digits, so that 1.005 becomes 1.01. A half rounds away from zero.
 *
 * @param {number} value - The number to round.
 * @param {number} digits - How many decimal places to keep. -1 rounds to tens, -2 to hundreds, and so on.
 * @returns {number} The rounded number, which is never -0. NaN and ±Infinity are returned unchanged.
 * @example
 * number.enforcePrecision(1.005, 2) // => 1.01
 * number.enforcePrecision(-2.5, 0) // => -3
 * number.enforcePrecision(1250, -2) // => 1300
 */
export function enforcePrecision(value: number, digits: number): number {
  checkNumber('enforcePrecision', value)
  checkDigits('enforcePrecision', digits, -MAX_DIGITS)
  if (!Number.isFinite(value)) return value
  // A fast path that avoids BigInt. Binary arithmetic can only round the wrong way when the number is close to a half.
  const scale = EXACT_POWERS[digits]
  const scaled = value * scale
  if (Math.abs(scaled) < 1e12 && Math.abs(Math.round(scaled) - scaled) < 0.499) return Math.round(scaled) / scale + 0
  const { units, exponent } = round(decimalOf(value), digits)
  return Number(`${units}e${exponent}`)
}
