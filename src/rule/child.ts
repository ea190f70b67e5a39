import { shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { type Bag, hasOwn, isObject } from '../internal/value.js'

/** Stands for a value that is not there, which is not the same as `undefined`. */
export const ABSENT = /* @__PURE__ */ Symbol()

/** Whether a value is an object that holds its entries as properties, so that `propertyOf` may be asked. */
export const readsDirectly = (value: unknown): value is Bag => isObject(value) && shapeOf(value) === 'Object'

const lookUp = (subject: unknown, key: unknown): unknown =>
  subject !== ABSENT && hasKey(subject, key) ? valueAt(subject, key) : ABSENT

export function propertyOf(subject: Bag, key: string): unknown {
  if (hasOwn(subject, key)) return subject[key]
  if (key in Object.prototype || !(subject instanceof Object)) return lookUp(subject, key)
  // Its `Object.prototype` lacks the key, so a plain read finds what `hasKey` would, without walking the prototypes.
  const child = subject[key]
  return child !== undefined || key in subject ? child : ABSENT
}

/** The value under a key, or ABSENT. Nothing is under ABSENT. */
export const childOf = (subject: unknown, key: unknown): unknown =>
  typeof key === 'string' && readsDirectly(subject) ? propertyOf(subject, key) : lookUp(subject, key)

/** The value at the end of a list of keys, or ABSENT. */
export const descendantOf = (subject: unknown, keys: readonly unknown[]): unknown => keys.reduce(childOf, subject)
