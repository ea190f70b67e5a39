import { tagNameOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'

/**
 * Returns the name of a value's built-in class. An instance of your own class is an `'Object'`.
 *
 * @param {any} value - The value to check.
 * @returns {string} The name of the class.
 * @example
 * classOf(new Date()) // => 'Date'
 * classOf([]) // => 'Array'
 * classOf(null) // => 'Null'
 */
export function classOf(value: unknown): string {
  const data = dataOf(value)
  // Any object can set `Symbol.toStringTag`, so the tag is not trusted if it has one.
  if (!isObject(data) || !(Symbol.toStringTag in data)) return tagNameOf(data)
  return builtinNameOf(data) ?? (Array.isArray(data) ? 'Array' : 'Object')
}
