import { fail } from '../internal/check.js'
import { copyOf } from './copy.js'

/**
 * Returns a copy of an array with some items removed or replaced. The arguments are those of `Array.prototype.splice`.
 *
 * @param {Array} list - The array to copy.
 * @param {number} start - The index of the first item to remove. A negative index counts from the end.
 * @param {number} [count] - How many items to remove. Without it, all items from `start` on are removed.
 * @param {...any} items - The items to insert at `start`.
 * @returns {Array} The new array.
 * @example
 * array.splice(['a', 'b', 'c'], 1, 1, 'x', 'y') // => ['a', 'x', 'y', 'c']
 * array.splice(['a', 'b', 'c'], -2) // => ['a']
 */
export function splice<T>(list: readonly T[], start: number, count?: number, ...items: T[]): T[]
export function splice(list: readonly unknown[], ...change: unknown[]): unknown[] {
  const copy = copyOf('splice', list)
  if (typeof change[0] !== 'number') fail('splice', 'a number as the start')
  if (typeof (change[1] ?? 0) !== 'number') fail('splice', 'a number as the count')
  copy.splice(...(change as [number, number]))
  return copy
}
