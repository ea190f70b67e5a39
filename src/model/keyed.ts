import { type AnyObject, hasOwn } from '../internal/value.js'
import { classInfoOf } from './class-info.js'

/** Whether an object or one of the user's classes has its own version of a built-in's member. */
export const overrides = (value: object, key: PropertyKey): boolean =>
  hasOwn(value, key) || classInfoOf(value).classes.some(prototype => hasOwn(prototype, key))

/**
 * Whether a Map or a Set keeps its entries in its own internal slots. An object that only acts as one, such as a draft,
 * a reactive proxy or a subclass over a second Map, keeps them elsewhere. Its class and its keys are then not data.
 */
export function holdsItsEntries(value: AnyObject, shape: 'Map' | 'Set'): boolean {
  try {
    // Reading the built-in `size` throws if there are no slots.
    if (Reflect.get(globalThis[shape].prototype, 'size', value) || !overrides(value, Symbol.iterator)) return true
    // The slots are empty, and it iterates in its own way. Its own `size` too is the sign that entries go elsewhere.
    return !overrides(value, 'size') && ![...(value as unknown as Iterable<unknown>)].length
  } catch {
    return false
  }
}
