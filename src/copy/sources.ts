import { type Data, shapeOf } from '../internal/entries.js'
import { layerOf } from '../internal/layer.js'
import { type Bag, hasOwn } from '../internal/value.js'

/**
 * Whether assignment alone can write the sources' data into a subject: it is a literal with room for new keys, and
 * those that it has are writable values. `assign` and `extend` then need no list of their writes.
 */
export function takesAll(subject: Bag, sources: Data[]): boolean {
  if (Object.getPrototypeOf(subject) !== Object.prototype || !Object.isExtensible(subject) || layerOf(subject))
    return false
  for (const { keys } of sources) {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      // The key of a Map can be anything.
      if (typeof key !== 'string' && typeof key !== 'symbol') return false
      if (hasOwn(subject, key) && !Object.getOwnPropertyDescriptor(subject, key)?.writable) return false
    }
  }
  return shapeOf(subject) === 'Object'
}
