import { tagNameOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, convert, isFunction, isObject } from '../internal/value.js'

export const isTemporal = (value: unknown): boolean => isObject(value) && tagNameOf(value).startsWith('Temporal.')

/** A decimal or a big number gives its digits as text, which `<` would rank letter by letter. */
function rankOf(value: unknown): unknown {
  const number = isObject(value) && !(value instanceof String) && convert(value, Number)
  return number === false || Number.isNaN(number) ? value : number
}

/**
 * Negative, zero or positive as `a` comes before, with or after `b`, and NaN where they have no order. Primitives and
 * Dates rank as under `<`, numbers in a class as numbers, and Temporal values by their own `compare`.
 */
export function order(first: unknown, second: unknown): number {
  const [a, b] = [dataOf(first), dataOf(second)] as Bag[]
  try {
    if (isTemporal(a)) return Object.getPrototypeOf(a).constructor.compare(a, b)
    if (isTemporal(b)) return -order(b, a)
    const [left, right] = [rankOf(a), rankOf(b)] as number[]
    if (left < right) return -1
    if (left > right) return 1
    if (!(left <= right)) return Number.NaN
    // Two big numbers can differ past the digits that a double keeps.
    const [holder, other, sign] = isObject(a) ? [a, b, 1] : [b, a, -1]
    const compare = isObject(holder) && (holder.comparedTo ?? holder.cmp ?? holder.compare)
    if (isFunction(compare)) return sign * Number(compare.call(holder, other)) + 0
    return typeof a?.valueOf() === 'bigint' ? Number(a > b) - Number(a < b) : 0
  } catch {
    return Number.NaN
  }
}
