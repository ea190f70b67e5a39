import { fail } from '../internal/check.js'
import { checkNesting, readDepth } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { hasKey } from '../internal/lookup.js'
import type { AnyObject } from '../internal/value.js'
import { isBranch, isPlainObject } from '../model/category.js'
import { readOptions } from '../model/options.js'
import type { FlatOptionsArgument, FlatPaths, ToPathsOptions } from './flat-types.js'
import { checkSize, tooLarge } from './measure.js'

/** V8 hashes a longer key by its length alone, so it compares each new one with all the others of that length. */
const LONG_PATH = 16_383
const LONG_PATH_LIMIT = 200
/** Data that stays within these two has no cycle and is far from the limits, so it is never measured. */
const UNMEASURED_CHARACTERS = 1_000_000
const UNMEASURED_LEVELS = 32

const needsQuotes = (key: string): boolean => !key || /[.[\]]/.test(key)

const quoted = (key: string, mark: string): string =>
  `[${mark}${key.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)}${mark}]`

/** Adds a key to a path. The path of the subject is empty. */
function pathTo(path: string, key: unknown, dottedIndexes?: unknown): string {
  if (typeof key === 'string') return needsQuotes(key) ? path + quoted(key, '"') : path ? `${path}.${key}` : key
  if (typeof key !== 'number') fail('toPaths', 'keys that are text or numbers')
  return dottedIndexes ? pathTo(path, `${key}`) : `${path}[${key}]`
}

/** `at` prefers a key that equals the whole path. This writes such a path in another way: with its first key in quotes. */
function avoidClash(subject: unknown, firstKey: string, path: string): string {
  const rest = path.slice(pathTo('', firstKey).length)
  return ['"', "'"].map(mark => quoted(firstKey, mark) + rest).find(other => !hasKey(subject, other)) ?? path
}

/**
 * Flattens nested data into one object, from path to leaf. It enters plain objects and arrays, and an empty one is a
 * leaf. A key is quoted where `at` would misread it. A cycle is a TypeError, unless a `depth` cuts it off.
 *
 * @param {Collection} subject - The nested data.
 * @param {object} [options] - Ignored unless it is a plain object, so `list.map(toPaths)` works.
 * @param {Depth} [options.depth=-1] - Every value at this depth is a leaf.
 * @param {boolean} [options.skipArrays] - A nested array is a leaf.
 * @param {boolean} [options.dottedIndexes] - Writes an index as `.0`, as MongoDB wants it, and not as `[0]`.
 * @returns {object} The leaves, by path.
 * @example
 * toPaths({ a: { b: [1, {}] }, 'x.y': 2 }) // => { 'a.b[0]': 1, 'a.b[1]': {}, '["x.y"]': 2 }
 * toPaths({ a: { b: [1, 2] } }, { skipArrays: true }) // => { 'a.b': [1, 2] }
 */
export function toPaths<T, const O extends ToPathsOptions | NonNullable<unknown> | null | undefined = undefined>(
  subject: T,
  options?: FlatOptionsArgument<O>,
): FlatPaths<T, O>
export function toPaths(subject: unknown, options?: unknown): unknown {
  const {
    depth: givenDepth,
    skipArrays,
    dottedIndexes,
  } = readOptions('toPaths', options, ['depth', 'skipArrays', 'dottedIndexes'], ['skipArrays', 'dottedIndexes'])
  const depth = readDepth('toPaths', givenDepth ?? -1)
  const enters = skipArrays ? isPlainObject : isBranch
  const data = dataOf(subject)
  const flat = Object.create(null)
  // Only a key that needs quotes can equal a longer path.
  const canClash = !Array.isArray(data) && search(data, (_, key) => typeof key === 'string' && needsQuotes(key))
  const longPathsByLength: Record<number, number> = {}
  let unmeasured = UNMEASURED_CHARACTERS

  const add = (value: unknown, path: string, level: number, firstKey: unknown): void => {
    unmeasured -= path.length
    if (unmeasured < 0 || (level > UNMEASURED_LEVELS && unmeasured < Infinity)) {
      checkSize(data, depth, enters)
      unmeasured = Infinity
    }
    checkNesting('toPaths', level)
    let count = 0
    if (level < depth && enters(value)) {
      const keys = Array.isArray(value) ? undefined : Object.keys(value)
      for (const { length } = keys ?? (value as unknown[]); count < length; count++) {
        const key = keys ? keys[count] : count
        add((value as AnyObject)[key], pathTo(path, key, dottedIndexes), level + 1, firstKey)
      }
    }
    if (count) return
    if (path.length > LONG_PATH) {
      longPathsByLength[path.length] = (longPathsByLength[path.length] ?? 0) + 1
      if (longPathsByLength[path.length] > LONG_PATH_LIMIT) {
        tooLarge(`${LONG_PATH_LIMIT} of one length over ${LONG_PATH} characters`)
      }
    }
    flat[canClash && path !== firstKey && hasKey(data, path) ? avoidClash(data, `${firstKey}`, path) : path] = value
  }
  search(data, (value, key) => add(value, pathTo('', key, dottedIndexes), 0, key))
  return Object.setPrototypeOf(flat, Object.prototype)
}
