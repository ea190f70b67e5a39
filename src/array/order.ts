import { checkOptionalFunction } from '../internal/check.js'
import { copyOf } from './copy.js'

/**
 * Returns a sorted copy of an array. Equal items keep their order. Without `compare`, items are sorted as strings, as
 * in `Array.prototype.sort`.
 *
 * @param {Array} list - The array to copy.
 * @param {(a, b) => number} [compare] - Returns a negative number if `a` comes first, a positive one if `b` does, or 0.
 * @returns {Array} The new array.
 * @example
 * array.sort([10, 9, 1], (a, b) => a - b) // => [1, 9, 10]
 * array.sort([10, 9, 1]) // => [1, 10, 9]
 */
export function sort<T>(list: readonly T[], compare?: (a: T, b: T) => number): T[] {
  const copy = copyOf('sort', list)
  checkOptionalFunction('sort', compare)
  return copy.sort(compare ?? undefined)
}

/**
 * Returns a copy of an array in reverse order.
 *
 * @param {Array} list - The array to copy.
 * @returns {Array} The new array.
 * @example
 * array.reverse([1, 2, 3]) // => [3, 2, 1]
 */
export function reverse<T>(list: readonly T[]): T[] {
  return copyOf('reverse', list).reverse()
}
