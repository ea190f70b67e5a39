import { fail } from '../internal/check.js'

/** More than the 324 decimal places of the smallest number, but too few to exhaust memory. */
export const MAX_DIGITS = 1000

export function checkNumber(name: string, value: unknown, expected = 'a number'): void {
  if (typeof value !== 'number') fail(name, expected)
}

export function checkDigits(name: string, digits: number, least = 0): void {
  if (!Number.isInteger(digits) || digits < least || digits > MAX_DIGITS) {
    fail(name, `a whole number of digits from ${least} to ${MAX_DIGITS}`)
  }
}

export function checkText(name: string, value: unknown, role: string): void {
  if (typeof value !== 'string') fail(name, `text as ${role}`)
}
