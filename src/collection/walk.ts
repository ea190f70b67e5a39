import { checkFunction, checkObject } from '../internal/check.js'
import { checkNesting, type Depth, readDepth } from '../internal/depth.js'
import { search, shapeOf } from '../internal/entries.js'
import { isObject } from '../internal/value.js'

export interface WalkOptions {
  /** Visits each entry before those below it. */
  parentsFirst?: boolean
  /** Does not enter nested lists. */
  skipArrays?: boolean
  /** Does not enter nested objects other than lists. */
  skipObjects?: boolean
  /** All levels by default. */
  depth?: Depth
}

/** The path ends in the key. A key is text or an index, unless a Map or a Set holds it. */
export type Walker = (value: unknown, key: unknown, path: unknown[]) => unknown

/**
 * Calls `fn(value, key, path)` on every nested entry, children first, until it returns `false`. An object that is
 * held in several places, or is part of a cycle, is visited in each place but entered only once.
 *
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
  // The levels that were left on entering. An object that the depth cut short is entered again from higher up.
  const entered = new Map<unknown, number>()
  const path: unknown[] = []

  /** Tells whether `fn` has stopped the walk. */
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
