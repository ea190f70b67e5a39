import { hasKey, valueAt } from '../internal/lookup.js'
import { type Bag, isObject } from '../internal/value.js'

/** Stands for a value that is not there, which is not the same as `undefined`. */
export const ABSENT = /* @__PURE__ */ Symbol()

export const isObjectLiteral = (value: unknown): value is Bag =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype

/** The value under a key, or ABSENT. Nothing is under ABSENT. */
export function childOf(subject: unknown, key: unknown, isLiteral = isObjectLiteral(subject)): unknown {
  if (isLiteral && typeof key === 'string') {
    // What an object literal has and `Object.prototype` lacks is its own, and asking that one object is the cheaper.
    const child = (subject as Bag)[key]
    return (child !== undefined && !(key in Object.prototype)) || Object.hasOwn(subject as Bag, key) ? child : ABSENT
  }
  return subject !== ABSENT && hasKey(subject, key) ? valueAt(subject, key) : ABSENT
}
