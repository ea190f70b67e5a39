import { classIdOf } from '../internal/class.js'
import { holderOf } from '../internal/lookup.js'
import type { Bag } from '../internal/value.js'

/**
 * Whether a Map or a Set keeps its entries in itself. What only acts as one, such as a draft, a reactive proxy or a
 * subclass over a second Map, keeps them elsewhere. Its class and its keys are then machinery, and no data.
 */
export function holdsItsEntries(value: Bag, shape: 'Map' | 'Set'): boolean {
  try {
    const size = Reflect.get(globalThis[shape].prototype, 'size', value)
    const isInherited = (key: PropertyKey): boolean => classIdOf(holderOf(value, key) as Bag) === shape
    if (size) return isInherited(Symbol.iterator) || size === [...(value as unknown as Iterable<unknown>)].length
    // An empty one gives nothing to count, so what its class overrides has to tell.
    return isInherited('size') && isInherited(Symbol.iterator)
  } catch {
    return false
  }
}
