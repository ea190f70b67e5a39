import { checkDigits, checkNumber } from './check.js'
import { decimalOf, spell } from './decimal.js'

/**
 * Writes a number with leading zeros, so that its whole part has at least `digits` digits. The sign and the
 * fraction don't count. NaN and ±Infinity give their names.
 *
 * @example
 * number.pad(42, 5) // => '00042'
 * number.pad(-5.25, 3) // => '-005.25'
 */
export function pad(value: number, digits: number): string {
  checkNumber('pad', value)
  checkDigits('pad', digits)
  if (!Number.isFinite(value)) return String(value)
  const { minus, whole, fraction } = spell(decimalOf(value))
  return minus + whole.padStart(digits, '0') + (fraction && `.${fraction}`)
}
