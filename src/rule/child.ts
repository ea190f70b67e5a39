import { shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { type AnyObject, hasOwn, isObject } from '../internal/value.js'

/** Means that a value is missing, which is not the same as `undefined`. */
export const ABSENT = /* @__PURE__ */ Symbol()

/** Whether a value keeps its entries as properties, so that `propertyOf` can read it. */
export const readsDirectly = (value: unknown): value is AnyObject => isObject(value) && shapeOf(value) === 'Object'

const lookUp = (subject: unknown, key: unknown): unknown =>
  subject !== ABSENT && hasKey(subject, key) ? valueAt(subject, key) : ABSENT

export function propertyOf(subject: AnyObject, key: string): unknown {
  if (hasOwn(subject, key)) return subject[key]
  if (key in Object.prototype || !(subject instanceof Object)) return lookUp(subject, key)
  // `Object.prototype` lacks the key, so a plain read finds the same as `hasKey`, without a loop over the prototypes.
  const child = subject[key]
  return child !== undefined || key in subject ? child : ABSENT
}

/** Returns the value under a key, or ABSENT. If the subject is ABSENT, so is the result. */
export const childOf = (subject: unknown, key: unknown): unknown =>
  typeof key === 'string' && readsDirectly(subject) ? propertyOf(subject, key) : lookUp(subject, key)

/** Returns the value at the end of an array of keys, or ABSENT. */
export const descendantOf = (subject: unknown, keys: readonly unknown[]): unknown => keys.reduce(childOf, subject)
