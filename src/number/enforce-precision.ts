import { checkDigits, checkNumber, MAX_DIGITS } from './check.js'
import { decimalOf, round } from './decimal.js'

const EXACT_POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8]

/**
 * Rounds a number to `digits` decimal places as it is written, with halves away from zero. Negative digits round
 * to tens, hundreds and so on. The result is never -0, and NaN and ±Infinity come back as they are.
 *
 * @example
 * number.enforcePrecision(1.005, 2) // => 1.01
 * number.enforcePrecision(-2.5, 0) // => -3
 * number.enforcePrecision(1250, -2) // => 1300
 */
export function enforcePrecision(value: number, digits: number): number {
  checkNumber('enforcePrecision', value)
  checkDigits('enforcePrecision', digits, -MAX_DIGITS)
  if (!Number.isFinite(value)) return value
  // Away from a half, the error of binary arithmetic cannot change which way a number rounds.
  const scale = EXACT_POWERS[digits]
  const scaled = value * scale
  if (Math.abs(scaled) < 1e12 && Math.abs(Math.round(scaled) - scaled) < 0.499) return Math.round(scaled) / scale + 0
  const { units, exponent } = round(decimalOf(value), digits)
  return Number(`${units}e${exponent}`)
}
