import { checkDigits, checkNumber } from './check.js'
import { decimalOf, toParts } from './decimal.js'

/**
 * Formats a number with leading zeros.
 *
 * @param {number} value - The number to format.
 * @param {number} digits - The minimum number of digits before the decimal point. The sign does not count.
 * @returns {string} The padded number. NaN and ±Infinity are written as `String` writes them.
 * @example
 * number.pad(42, 5) // => '00042'
 * number.pad(-5.25, 3) // => '-005.25'
 */
export function pad(value: number, digits: number): string {
  checkNumber('pad', value)
  checkDigits('pad', digits)
  if (!Number.isFinite(value)) return String(value)
  const { minus, whole, fraction } = toParts(decimalOf(value))
  return minus + whole.padStart(digits, '0') + (fraction && `.${fraction}`)
}
