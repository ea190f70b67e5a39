import { obtain } from '../internal/cache.js'
import { checkFunction } from '../internal/check.js'
import { checkNesting, type Depth, readDepth } from '../internal/depth.js'
import { hasProperties, readData, shapeOf } from '../internal/entries.js'
import { countHoles } from '../internal/holes.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { emptyOf, store } from '../internal/write.js'
import { isBranch } from '../model/category.js'
import { isDeclaredHandle } from '../model/handles.js'
import type { DeepMapped, LeafMapper } from './map-types.js'

/** A shared object is mapped again in each place. After this many repeated entries, the places share one copy. */
const REPEAT_LIMIT = 100_000

const isMap = (value: unknown): boolean => isObject(value) && shapeOf(value) === 'Map' && !isDeclaredHandle(value)

/** The copies that were made of one object. */
interface MappedCopies {
  /** The latest copy with mapped leaves. */
  mapped?: object
  /** Whether `mapped` is still being filled. Meeting the object again in that time is a cycle. */
  isFilling?: boolean
  /** The copy with unchanged leaves, for places below a symbol key. */
  unmapped?: object
}

/**
 * Returns a deep copy with each leaf replaced by the callback's result. Below the subject it enters plain objects,
 * arrays and Maps, and every other value is a leaf. What is under a symbol key is copied, but not passed to the
 * callback. A cycle stays a cycle.
 *
 * @param {Collection} subject - The nested data.
 * @param {(value, key, path) => any} fn - Returns the new leaf. `path` is an array of keys that ends in `key`.
 * @param {Depth} [depth=-1] - Every value at this depth is a leaf.
 * @returns {Collection} The copy.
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
  const holeCount = { name: 'mapDeep', holes: 0 }
  // An object that is met nearer the depth comes out differently, so each number of levels left has its own table.
  const tables = new Map<number, Map<unknown, MappedCopies>>()
  let repeated = 0

  const copy = (holder: unknown, above: unknown[], isMapped: boolean): object => {
    const levelsLeft = levels - above.length
    const table = obtain(tables, levelsLeft, () => new Map())
    const copies: MappedCopies = obtain(table, holder, () => ({}))
    const earlier = isMapped || copies.isFilling ? copies.mapped : copies.unmapped
    if (earlier && (!isMapped || copies.isFilling || repeated > REPEAT_LIMIT)) return earlier
    checkNesting('mapDeep', above.length)
    countHoles(holeCount, holder)
    const shape = shapeOf(holder)
    const result = emptyOf(shape)
    if (isMapped) copies.mapped = result
    else copies.unmapped = result
    copies.isFilling = isMapped

    // A loop and not `search`, whose callback would triple the stack frames for each level.
    const { keys, values } = readData(holder)
    if (earlier) repeated += keys.length
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      const value = values[index]
      const path = [...above, key]
      const mapsLeaves = isMapped && (typeof key !== 'symbol' || !hasProperties(shape))
      const isEntered = levelsLeft && (isBranch(value) || isMap(value))
      const child = isEntered ? copy(dataOf(value), path, mapsLeaves) : mapsLeaves ? fn(value, key, path) : value
      store(result, key, child, shape)
    }
    copies.isFilling = false
    return result
  }
  return copy(dataOf(subject), [], true)
}
