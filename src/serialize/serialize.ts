// This folder writes and reads the format of docs/format.md, in which a value that JSON lacks becomes a "tag" object.
//
// - Writing: `write.ts` goes through the objects level by level, and `expand.ts` writes what each one holds.
// - Reading: `survey.ts` first checks all the tags against `schema.ts`. Only then does `read.ts` build the value.
// - `tag.ts` has what both sides share.
import { fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'
import { readOptions, type SerializeOptions } from './options.js'
import { write } from './write.js'

/**
 * Writes a value as JSON text that `deserialize` reads back. It keeps what JSON loses: undefined, NaN, BigInt, Date, Map,
 * Set, Error, binary data, classes, shared references and cycles. A symbol or a handle, such as a Promise, is a TypeError.
 *
 * It writes an instance's keys and not its `toJSON()`, so **a field that a model hides, such as a password, is written
 * out**. `toJSON` is called only for an instance that has no keys to write.
 *
 * @param {any} value - The value to write. Plain JSON data is written as `JSON.stringify` writes it.
 * @param {object | boolean} [options] - `true` turns all the flags on, and `false` turns them all off.
 * @param {object} [options.constructors] - Classes, by the names to write for them.
 * @param {boolean} [options.functions=false] - Writes functions as source text. Otherwise they are left out.
 * @param {boolean} [options.builtins=true] - Writes Dates, Errors, Maps, Sets, binary data and the like.
 * @param {boolean} [options.regexs=true] - Writes RegExps.
 * @param {boolean} [options.infinity=true] - Writes `Infinity` and `-Infinity`.
 * @param {boolean} [options.nan=true] - Writes `NaN`.
 * @returns {string} The JSON text.
 * @example
 * serialize({ a: [1, null] }) // => '{"a":[1,null]}'
 * deserialize(serialize({ ids: new Set([5n]) })) // => { ids: new Set([5n]) }
 * serialize({ job: Promise.resolve() }) // throws /Promise at job/
 */
export function serialize(value: unknown, options?: SerializeOptions | boolean): string {
  return JSON.stringify(write(readOptions('serialize', options), value))
}

/**
 * Returns a replacer that makes `JSON.stringify` write what `serialize` writes, for example to indent it. It can be
 * used any number of times. A function that wraps it must pass on `this`.
 *
 * @param {object | boolean} [options] - The options of `serialize`.
 * @returns {(key, value) => any} The replacer.
 * @example
 * JSON.stringify({ at: new Date(0) }, serializer()) === serialize({ at: new Date(0) }) // => true
 */
export function serializer(
  options?: SerializeOptions | boolean,
): (this: unknown, key: string, value: unknown) => unknown {
  const settings = readOptions('serializer', options)
  // The objects of the output that have an empty key. Any other holder of that key is the wrapper of the root.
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
