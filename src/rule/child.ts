import { hasKey, valueAt } from '../internal/lookup.js'
import { isObject } from '../internal/value.js'

/** Stands for a value that is not there, which is not the same as `undefined`. */
export const ABSENT = /* @__PURE__ */ Symbol()

/** The value under a key, or ABSENT. Nothing is under ABSENT. */
export function childOf(subject: unknown, key: unknown): unknown {
  // An object literal inherits nothing that counts, which spares finding its shape and walking its prototypes.
  if (typeof key === 'string' && isObject(subject) && Object.getPrototypeOf(subject) === Object.prototype) {
    return Object.hasOwn(subject, key) ? subject[key] : ABSENT
  }
  return subject !== ABSENT && hasKey(subject, key) ? valueAt(subject, key) : ABSENT
}
