import { isBasePrototype } from './class.js'
import { shapeOf } from './entries.js'
import { type Bag, hasOwn, invoke, isFunction, toKey } from './value.js'

/** Keys of a function that lead to a prototype or to the call stack. */
const FUNCTION_INTERNALS: unknown[] = ['prototype', 'caller', 'arguments']

/** The subject or prototype that has a property as its own, unless that is an inherited `Object.prototype`. */
export function holderOf(subject: unknown, property: PropertyKey): unknown {
  let holder = subject
  while (holder != null && !hasOwn(holder, property)) {
    holder = Object.getPrototypeOf(holder)
    if (!holder || isBasePrototype(holder as Bag)) return undefined
  }
  return holder ?? undefined
}

/** A quick test for an object that holds its data as properties. Where it fails, `shapeOf` has the full answer. */
export const isRecord = (value: unknown): value is Bag =>
  value instanceof Object && typeof value === 'object' && !(value instanceof Map || value instanceof Set)

/** Whether a Map has that key, a Set that member, or a value that property from anywhere but `Object.prototype`. */
export function hasKey(subject: unknown, key: unknown, shape = shapeOf(subject)): boolean {
  if (shape === 'Map' || shape === 'Set') return invoke(subject, 'has', key) as boolean
  const property = toKey(key)
  const holder = holderOf(subject, property)
  return holder !== undefined && !(isFunction(holder) && FUNCTION_INTERNALS.includes(property))
}

/** The value under a key that `hasKey` has found. */
export const valueAt = (subject: unknown, key: unknown, shape = shapeOf(subject)): unknown =>
  shape === 'Map' ? invoke(subject, 'get', key) : shape === 'Set' ? key : (subject as Bag)[key as PropertyKey]

/** The value under a key, or undefined where `hasKey` finds none. */
export const lookup = (subject: unknown, key: unknown, shape = shapeOf(subject)): unknown =>
  hasKey(subject, key, shape) ? valueAt(subject, key, shape) : undefined

/** Whether a key is one of the subject's own entries. */
export const isEntry = (subject: unknown, key: unknown, shape = shapeOf(subject)): boolean =>
  shape === 'Map' || shape === 'Set'
    ? hasKey(subject, key, shape)
    : Object.prototype.propertyIsEnumerable.call(subject, key as PropertyKey)
