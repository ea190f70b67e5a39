import { copyOf } from './copy.js'

/**
 * Returns a copy of an array with items added at the end. An item that is an array stays one item.
 *
 * @param {Array} list - The array to copy.
 * @param {...any} items - The items to add.
 * @returns {Array} The new array.
 * @example
 * array.push([1, 2], 3, 4) // => [1, 2, 3, 4]
 */
export function push<T>(list: readonly T[], ...items: T[]): T[] {
  return copyOf('push', list).concat(items)
}

/**
 * Returns a copy of an array without its last item. Unlike the built-in `pop`, it does not return the item.
 *
 * @param {Array} list - The array to copy.
 * @returns {Array} The new array.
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
 * Returns a copy of an array without its first item. Unlike the built-in `shift`, it does not return the item.
 *
 * @param {Array} list - The array to copy.
 * @returns {Array} The new array.
 * @example
 * array.shift([1, 2, 3]) // => [2, 3]
 */
export function shift<T>(list: readonly T[]): T[] {
  const copy = copyOf('shift', list)
  copy.shift()
  return copy
}

/**
 * Returns a copy of an array with items added at the start.
 *
 * @param {Array} list - The array to copy.
 * @param {...any} items - The items to add. They keep their order.
 * @returns {Array} The new array.
 * @example
 * array.unshift([3], 1, 2) // => [1, 2, 3]
 */
export function unshift<T>(list: readonly T[], ...items: T[]): T[] {
  return items.concat(copyOf('unshift', list))
}
