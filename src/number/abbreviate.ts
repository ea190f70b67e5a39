import { fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'
import { checkDigits, checkNumber, checkText } from './check.js'
import { decimalOf, round, spell } from './decimal.js'

/** What follows an abbreviated number. */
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
 * Writes a number in thousands, millions or billions, rounded to at most `digits` decimal places (1 by default).
 * A number below 1,000 is in thousands too. NaN and ±Infinity give their names.
 *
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

  // The unit is chosen after rounding, which can carry 999.99 thousands into a million.
  for (let unit = 1; ; unit++) {
    const { minus, whole, fraction } = spell(round(decimalOf(value, 3 * unit), digits))
    if (whole.length <= 3 || unit === units.length) {
      return minus + whole + (fraction && `.${fraction}`) + units[unit - 1]
    }
  }
}
