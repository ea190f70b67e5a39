import { hasKey, valueAt } from '../internal/lookup.js'
import { type Bag, tagOf } from '../internal/value.js'

/** Stands for a value that is not there, which is not the same as `undefined`. */
export const ABSENT = /* @__PURE__ */ Symbol()

/** Whether a value is an object of this realm that holds its entries as properties. */
export const isOrdinary = (value: unknown): value is Bag =>
  value instanceof Object && tagOf(value) === '[object Object]'

/** The value under a key, or ABSENT. Nothing is under ABSENT. */
export function childOf(subject: unknown, key: unknown, ordinary = isOrdinary(subject)): unknown {
  // Unless `Object.prototype` has the key, a plain read finds what `hasKey` would, without walking the prototypes.
  if (ordinary && typeof key === 'string' && !(key in Object.prototype)) {
    const child = (subject as Bag)[key]
    return child !== undefined || key in (subject as Bag) ? child : ABSENT
  }
  return subject !== ABSENT && hasKey(subject, key) ? valueAt(subject, key) : ABSENT
}
