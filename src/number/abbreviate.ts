import { fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'
import { checkDigits, checkNumber, checkText } from './check.js'
import { decimalOf, round, toParts } from './decimal.js'

/** The text after an abbreviated number. */
export interface Suffixes {
  /** `K` by default. */
  thousands?: string
  /** `M` by default. */
  millions?: string
  /** `B` by default. */
  billions?: string
}

function suffixList(suffixes: Suffixes): string[] {
  const isKnown = (name: string): boolean => ['thousands', 'millions', 'billions'].includes(name)
  if (!isObject(suffixes as unknown) || !Object.keys(suffixes).every(isKnown)) {
    fail('abbreviate', 'suffixes named thousands, millions and billions')
  }
  const list = [suffixes.thousands ?? 'K', suffixes.millions ?? 'M', suffixes.billions ?? 'B']
  for (const suffix of list) checkText('abbreviate', suffix, 'a suffix')
  return list
}

/**
 * Formats a number in thousands, millions or billions. A number below 1,000 is written in thousands too.
 *
 * @param {number} value - The number to format.
 * @param {number} [digits=1] - The most decimal places to show.
 * @param {object} [suffixes] - Replaces `K`, `M` or `B`, under the key `thousands`, `millions` or `billions`.
 * @returns {string} The short form. NaN and ±Infinity are written as `String` writes them.
 * @example
 * number.abbreviate(48200) // => '48.2K'
 * number.abbreviate(640) // => '0.6K'
 * number.abbreviate(999990) // => '1M'
 * number.abbreviate(2500, 1, { thousands: ' Tsd.' }) // => '2.5 Tsd.'
 */
export function abbreviate(value: number, digits?: number, suffixes?: Suffixes): string {
  digits ??= 1
  checkNumber('abbreviate', value)
  checkDigits('abbreviate', digits)
  const units = suffixList(suffixes ?? {})
  if (!Number.isFinite(value)) return String(value)

  // The unit is chosen after rounding, because 999.99 thousand can round up to a million.
  for (let unit = 1; ; unit++) {
    const { minus, whole, fraction } = toParts(round(decimalOf(value, 3 * unit), digits))
    if (whole.length <= 3 || unit === units.length) {
      return minus + whole + (fraction && `.${fraction}`) + units[unit - 1]
    }
  }
}
