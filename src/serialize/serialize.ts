import { fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'
import { readOptions, type SerializeOptions } from './options.js'
import { write } from './write.js'

/**
 * Writes a value as JSON text that `deserialize` reads back, with what JSON loses: undefined, NaN, BigInt, Date, Map,
 * Set, Error, binary data, classes, shared references and cycles. Plain JSON data is written as `JSON.stringify`
 * writes it, and `toJSON` is called only for an instance with no keys to write. Functions are left out by default, and a symbol or an object that cannot
 * be read, such as a Promise, is a TypeError.
 *
 * @example
 * serialize({ a: [1, null] }) // => '{"a":[1,null]}'
 * deserialize(serialize({ ids: new Set([5n]) })) // => { ids: new Set([5n]) }
 * serialize({ job: Promise.resolve() }) // throws /Promise at job/
 */
export function serialize(value: unknown, options?: SerializeOptions | boolean): string {
  return JSON.stringify(write(readOptions('serialize', options), value))
}

/**
 * Makes a replacer with which `JSON.stringify` writes what `serialize` does, and can indent it. It can be used any
 * number of times. A function that wraps it must pass on `this`.
 *
 * @example
 * JSON.stringify({ at: new Date(0) }, serializer()) === serialize({ at: new Date(0) }) // => true
 */
export function serializer(
  options?: SerializeOptions | boolean,
): (this: unknown, key: string, value: unknown) => unknown {
  const settings = readOptions('serializer', options)
  // The objects of the output that have an empty key. Any other holder of that key is the one made for the root.
  const holders = new WeakSet<object>()
  return function (key, value) {
    let json = value
    if (key === '') {
      if (!isObject(this)) fail('serializer', 'to be called with the `this` that JSON.stringify gives')
      // From the holder, because `value` has been through `toJSON`.
      if (!holders.has(this)) json = write(settings, this[key])
    }
    if (isObject(json) && Object.hasOwn(json, '')) holders.add(json)
    return json
  }
}
