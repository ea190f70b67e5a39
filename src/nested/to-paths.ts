import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { pathText } from '../internal/location.js'
import { hasKey } from '../internal/lookup.js'
import { isPlainObject } from '../model/category.js'
import type { FlatPaths } from './flat-types.js'
import { survey } from './survey.js'

const LEAF_LIMIT = 10_000_000
/** Each leaf repeats the keys above it, so a small input with a long key could otherwise fill the memory. */
const CHARACTER_LIMIT = 500_000_000
/** Data that stays within these has no cycle and is far from the limits, so it is spared the survey. */
const UNSURVEYED_CHARACTERS = 1_000_000
const UNSURVEYED_LEVELS = 32

const isMisread = (key: string): boolean => !key || /[.[\]]/.test(key)

const quoted = (key: string, mark: string): string =>
  `[${mark}${key.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)}${mark}]`

/** The path to a key of what is at `path`, which is empty for the subject. */
function pathTo(path: string, key: unknown): string {
  if (typeof key === 'string') return isMisread(key) ? path + quoted(key, '"') : path ? `${path}.${key}` : key
  return typeof key === 'number' ? `${path}[${key}]` : fail('toPaths', 'keys that are text or numbers')
}

/** Another text for a path, with its first key in quotes, that is no key of the subject. */
function respell(subject: unknown, topKey: string, path: string): string {
  const rest = path.slice(pathTo('', topKey).length)
  return ['"', "'"].map(mark => quoted(topKey, mark) + rest).find(other => !hasKey(subject, other)) ?? path
}

function checkExtent(subject: unknown): void {
  const { leaves, characters } = survey('toPaths', subject, pathText, LEAF_LIMIT)
  if (leaves > LEAF_LIMIT || characters > CHARACTER_LIMIT) {
    throw new RangeError(
      `toPaths: the paths are past the limit of ${LEAF_LIMIT} leaves or ${CHARACTER_LIMIT} characters`,
    )
  }
}

/**
 * Flattens nested data into an object from path text to leaf. It enters plain objects and arrays, and an empty one is
 * a leaf. A key is quoted where `at` would misread it. A cycle is a TypeError, and more than 10 million leaves a
 * RangeError.
 *
 * @example
 * toPaths({ a: { b: [1, {}] }, 'x.y': 2 }) // => { 'a.b[0]': 1, 'a.b[1]': {}, '["x.y"]': 2 }
 */
export function toPaths<T>(subject: T): FlatPaths<T>
export function toPaths(subject: unknown): unknown {
  const data = dataOf(subject)
  const flat = Object.create(null)
  let allowance = UNSURVEYED_CHARACTERS
  // `at` takes a key with a path's whole text as its name for that path. Only a quoted key can be such a one.
  const canClash = !Array.isArray(data) && search(data, (_, key) => typeof key === 'string' && isMisread(key))

  const add = (value: unknown, path: string, level: number, topKey: unknown): void => {
    allowance -= path.length
    if (allowance < 0 || (level > UNSURVEYED_LEVELS && allowance < Infinity)) {
      checkExtent(data)
      allowance = Infinity
    }
    checkNesting('toPaths', level - 1)
    let count = 0
    if (Array.isArray(value)) {
      for (; count < value.length; count++) add(value[count], `${path}[${count}]`, level + 1, topKey)
    } else if (isPlainObject(value)) {
      const keys = Object.keys(value)
      for (; count < keys.length; count++) add(value[keys[count]], pathTo(path, keys[count]), level + 1, topKey)
    }
    if (!count)
      flat[canClash && path !== topKey && hasKey(data, path) ? respell(data, `${topKey}`, path) : path] = value
  }
  search(data, (value, key) => add(value, pathTo('', key), 1, key))
  return Object.setPrototypeOf(flat, Object.prototype)
}
