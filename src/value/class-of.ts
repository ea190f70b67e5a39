import { tagNameOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'

/**
 * Gives the name of a value's built-in class. An instance of your own class is an `'Object'`.
 *
 * @example
 * classOf(new Date()) // => 'Date'
 * classOf([]) // => 'Array'
 * classOf(null) // => 'Null'
 */
export function classOf(value: unknown): string {
  const data = dataOf(value)
  // Any object can claim a tag, so a tagged one has to prove it.
  if (!isObject(data) || !(Symbol.toStringTag in data)) return tagNameOf(data)
  return builtinNameOf(data) ?? (Array.isArray(data) ? 'Array' : 'Object')
}
