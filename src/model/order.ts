import { tagNameOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, convert, isObject } from '../internal/value.js'

export const isTemporal = (value: unknown): boolean => isObject(value) && tagNameOf(value).startsWith('Temporal.')

/** A decimal or a big number converts to its digits as text, which `<` would compare letter by letter. */
function rankOf(value: unknown): unknown {
  const number = isObject(value) && !(value instanceof String) && convert(value, Number)
  return number === false || Number.isNaN(number) ? value : number
}

/** A number with all its digits: `-0.0250` has the sign -1, the digits `25` and the exponent -1. */
interface ExactNumber {
  sign: number
  digits: string
  exponent: number
}

function decimalOf(value: AnyObject | null): ExactNumber | undefined {
  // If `valueOf` returns a double, `toString` may have more digits of the same number.
  const primitive: unknown = value?.valueOf()
  const exact = Number(convert(value, String)) === primitive ? value : primitive
  const [text, minus, whole, fraction = '', power = 0] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(String(exact)) ?? []
  if (!text) return undefined
  const [, zeros, digits = ''] = /^(0*)(.*[^0])?/.exec(whole + fraction) as string[]
  return { sign: digits ? (minus ? -1 : 1) : 0, digits, exponent: whole.length - zeros.length + Number(power) }
}

/** Orders two numbers that round to the same double by the digits that they convert to. */
function orderByDigits(first: AnyObject, second: AnyObject, rounded: number): number {
  const [a, b] = [first, second].map(decimalOf)
  // Infinity has no digits. It lies beyond a number that only rounds to it.
  if (!a || !b) return Math.abs(rounded) === Infinity ? Math.sign(rounded) * (+!a - +!b) : 0
  return a.sign - b.sign || a.sign * (a.exponent - b.exponent || +(a.digits > b.digits) - +(a.digits < b.digits)) || 0
}

/**
 * Returns a negative number if `first` comes before `second`, a positive one if it comes after, 0 if they are level,
 * and NaN if they have no order. Primitives and Dates are ordered as by `<`, an object that converts to a number as
 * that number, and Temporal values by the `compare` of their standard.
 */
export function order(first: unknown, second: unknown): number {
  const [a, b] = [dataOf(first), dataOf(second)] as AnyObject[]
  try {
    if (isTemporal(a)) return Object.getPrototypeOf(a).constructor.compare(a, b)
    if (isTemporal(b)) return -order(b, a)
    const [left, right] = [rankOf(a), rankOf(b)] as number[]
    if (left < right) return -1
    if (left > right) return 1
    if (!(left <= right)) return Number.NaN
    return isObject(a) || isObject(b) ? orderByDigits(a, b, left) : 0
  } catch {
    return Number.NaN
  }
}
