import { fail } from '../internal/check.js'
import { copyOf } from './copy.js'

/**
 * Gives a copy of an array with `count` items from `start` replaced by `items`. The arguments are those of
 * `Array.prototype.splice`: a negative start counts from the end, and with no count the rest is removed.
 *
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
