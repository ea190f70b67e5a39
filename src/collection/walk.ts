import { checkFunction, checkObject } from '../internal/check.js'
import { checkNesting, type Depth, readDepth } from '../internal/depth.js'
import { search, shapeOf } from '../internal/entries.js'
import { isObject } from '../internal/value.js'

export interface WalkOptions {
  /** Visits each entry before its children. */
  parentsFirst?: boolean
  /** Does not enter nested arrays. */
  skipArrays?: boolean
  /** Does not enter nested objects other than arrays. */
  skipObjects?: boolean
  /** All levels by default. */
  depth?: Depth
}

/** The path ends with the key. A key is a string or an index, except in a Map or a Set. */
export type Walker = (value: unknown, key: unknown, path: unknown[]) => unknown

/**
 * Calls a callback for every nested entry, children first, until it returns `false`. An object that is shared or is
 * part of a cycle is visited in each place, but entered only once.
 *
 * @param {Collection} subject - The collection to walk.
 * @param {(value, key, path) => any} fn - Called for each entry. `path` is an array that ends with the key.
 * @param {object} [options] - The order, and what to enter.
 * @param {boolean} [options.parentsFirst] - Visits each entry before its children.
 * @param {boolean} [options.skipArrays] - Does not enter nested arrays.
 * @param {boolean} [options.skipObjects] - Does not enter nested objects other than arrays.
 * @param {Depth} [options.depth] - How many levels to enter. The default is all.
 * @returns {undefined} Nothing.
 * @example
 * const paths = []
 * walk({ a: { b: 1 }, c: [2] }, (value, key, path) => { paths.push(path.join('.')) })
 * paths // => ['a.b', 'a', 'c.0', 'c']
 */
export function walk(subject: unknown, fn: Walker, options?: WalkOptions): void {
  checkFunction('walk', fn)
  checkObject('walk', options ?? {})
  const { parentsFirst, skipArrays, skipObjects, depth } = options ?? {}
  const levels = readDepth('walk', depth ?? -1)
  // For each entered object, how many levels were left. If the depth cut it short, it is entered again nearer the top.
  const entered = new Map<unknown, number>()
  const path: unknown[] = []

  /** Returns a truthy value if `fn` has stopped the walk. */
  const enter = (holder: unknown): unknown => {
    checkNesting('walk', path.length)
    entered.set(holder, levels - path.length)
    return search(holder, (value, key) => {
      path.push(key)
      const isStopped =
        (parentsFirst && fn(value, key, path.slice()) === false) ||
        (isObject(value) &&
          levels - path.length > (entered.get(value) ?? -1) &&
          !(shapeOf(value) === 'Array' ? skipArrays : skipObjects) &&
          enter(value)) ||
        (!parentsFirst && fn(value, key, path.slice()) === false)
      path.pop()
      return isStopped
    })
  }
  enter(subject)
}
