import { obtain } from '../internal/cache.js'
import { checkFunction } from '../internal/check.js'
import { checkNesting, type Depth, readDepth } from '../internal/depth.js'
import { search, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { emptyOf, keepSymbols, store } from '../internal/write.js'
import type { DeepMapped, LeafMapper } from './map-types.js'
import { isBranch } from './survey.js'

/** The entries that may be mapped again, in further places of an object, before those places share one copy. */
const REPEAT_LIMIT = 100_000

interface Copy {
  result: object
  /** Whether it is still being filled, in which case meeting its original again is a cycle. */
  isOpen: boolean
}

/**
 * Makes a copy with each leaf replaced by `fn(value, key, path)`. Below the subject it enters plain objects, arrays
 * and Maps; all else, and whatever lies at `depth`, is a leaf. Symbol keys are kept as they are, and a cycle stays a
 * cycle. An object that is held in several places is mapped in each, until 100,000 entries have been repeated.
 *
 * @example
 * mapDeep({ a: 1, b: { c: [2] } }, n => n * 10) // => { a: 10, b: { c: [20] } }
 * mapDeep({ user: { born: new Date(0) } }, (value, key, path) => path.join('.')) // => { user: { born: 'user.born' } }
 */
export function mapDeep<T, R, const D extends Depth = -1>(
  subject: T,
  fn: LeafMapper<T, NoInfer<D>, R>,
  depth?: D,
): DeepMapped<T, NoInfer<D>, R>
export function mapDeep(subject: unknown, fn: unknown, depth?: unknown): unknown {
  checkFunction('mapDeep', fn)
  const levels = readDepth('mapDeep', depth ?? -1)
  // By the levels left, since one object comes out differently when it is met nearer the depth.
  const copies = new Map<number, Map<unknown, Copy>>()
  let repeated = 0

  const mapEntries = (holder: unknown, above: unknown[]): object => {
    const levelsLeft = levels - above.length
    const known = obtain(copies, levelsLeft, () => new Map<unknown, Copy>())
    const earlier = known.get(holder)
    if (earlier && (earlier.isOpen || repeated > REPEAT_LIMIT)) return earlier.result
    checkNesting('mapDeep', above.length)
    const shape = shapeOf(holder)
    const result = emptyOf(shape)
    const copy = { result, isOpen: true }
    known.set(holder, copy)
    const visit = (value: unknown, key: unknown): void => {
      if (earlier) repeated++
      const path = [...above, key]
      const isEntered = levelsLeft && isObject(value) && (isBranch(value) || shapeOf(value) === 'Map')
      store(result, key, isEntered ? mapEntries(dataOf(value), path) : fn(value, key, path), shape)
    }
    search(holder, visit, shape)
    copy.isOpen = false
    return keepSymbols(result, holder)
  }
  return mapEntries(dataOf(subject), [])
}
