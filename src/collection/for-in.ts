import { checkFunction } from '../internal/check.js'
import { isBasePrototype } from '../internal/class.js'
import { shapeOf } from '../internal/entries.js'
import { inheritedKeysOf } from '../internal/lookup.js'
import { type AnyObject, isPrimitive } from '../internal/value.js'
import { type Counted, forEach, visitProperties } from './for-each.js'

/**
 * Works like `forEach`, but also visits the inherited enumerable keys, after the own keys.
 *
 * @param {Collection} subject - The collection to iterate.
 * @param {(value, key, subject, index) => any} fn - Called for each entry. Return `false` to stop.
 * @returns {Collection} The subject.
 * @example
 * const seen = []
 * forIn(derive({ a: 1 }, { b: 2 }), (n, key) => seen.push(key))
 * seen // => ['b', 'a']
 */
export function forIn<T>(subject: T, fn: Counted<T>): T
export function forIn(subject: unknown, fn: unknown): unknown {
  checkFunction('forIn', fn)
  if (isPrimitive(subject) || shapeOf(subject) !== 'Object') return forEach(subject, fn)
  const inheritsNothing = isBasePrototype(Object.getPrototypeOf(subject))
  const keys = inheritsNothing
    ? Object.keys(subject as AnyObject)
    : inheritedKeysOf(subject as AnyObject).filter(key => typeof key === 'string')
  visitProperties(subject, keys, fn)
  return subject
}
