import { copyOf } from './copy.js'

/**
 * Gives a copy of an array with items added at the end. An item that is an array stays one item.
 *
 * @example
 * array.push([1, 2], 3, 4) // => [1, 2, 3, 4]
 */
export function push<T>(list: readonly T[], ...items: T[]): T[] {
  return copyOf('push', list).concat(items)
}

/**
 * Gives a copy of an array without its last item: the rest, not the item.
 *
 * @example
 * array.pop([1, 2, 3]) // => [1, 2]
 * array.pop([]) // => []
 */
export function pop<T>(list: readonly T[]): T[] {
  const copy = copyOf('pop', list)
  copy.pop()
  return copy
}

/**
 * Gives a copy of an array without its first item: the rest, not the item.
 *
 * @example
 * array.shift([1, 2, 3]) // => [2, 3]
 */
export function shift<T>(list: readonly T[]): T[] {
  const copy = copyOf('shift', list)
  copy.shift()
  return copy
}

/**
 * Gives a copy of an array with items added at the start, in the order given.
 *
 * @example
 * array.unshift([3], 1, 2) // => [1, 2, 3]
 */
export function unshift<T>(list: readonly T[], ...items: T[]): T[] {
  return items.concat(copyOf('unshift', list))
}
