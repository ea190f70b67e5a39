import { fail } from '../internal/check.js'
import type { Depth } from '../internal/depth.js'
import { convert, isFunction } from '../internal/value.js'
import { readKeyOptions } from './key-options.js'
import { rebuild } from './rebuild.js'
import type { SortedKey, SortedKeys } from './rebuild-types.js'

/** The options of `sortKeys`. */
export interface SortKeysOptions<Key = string> {
  /** How many levels below the subject are sorted too: none by default, and all with `-1`. */
  depth?: Depth | undefined
  /** Orders two keys, like the callback of `Array.prototype.sort`. */
  compare?: ((a: Key, b: Key) => number) | undefined
}

type Compare = (a: unknown, b: unknown) => number

/** The default order of `sort`, for any key that a Map can have. */
function compareAsText(a: unknown, b: unknown): number {
  const first = convert(a, String)
  const second = convert(b, String)
  return first < second ? -1 : Number(first > second)
}

/**
 * Returns a copy with its keys sorted. Arrays keep their order. JavaScript always puts the integer keys of an object
 * first, so use a Map to order those.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {Depth | object} [options] - A depth, or these options.
 * @param {Depth} [options.depth] - How many levels below the subject to sort too. `-1` is all.
 * @param {(a, b) => number} [options.compare] - Orders two keys. By default they are compared by code units.
 * @returns {Collection} The sorted copy.
 * @example
 * Object.keys(sortKeys({ b: 1, a: 2 })) // => ['a', 'b']
 * JSON.stringify(sortKeys({ b: [{ z: 1, y: 2 }], a: 1 }, -1)) // => '{"a":1,"b":[{"y":2,"z":1}]}'
 */
export function sortKeys<T>(subject: T, options?: Depth | SortKeysOptions<SortedKey<T>>): SortedKeys<T>
export function sortKeys(subject: unknown, options?: unknown): unknown {
  const { depth, compare } = readKeyOptions('sortKeys', options, 'compare')
  if (compare != null && !isFunction(compare)) fail('sortKeys', 'compare to be a function')
  const order = (compare ?? compareAsText) as Compare
  return rebuild('sortKeys', subject, depth, {
    sort: (names, entries) => entries?.sort((a, b) => order(a[0], b[0])) ?? names.sort(order),
  })
}
