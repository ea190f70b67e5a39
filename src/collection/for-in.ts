import { checkFunction } from '../internal/check.js'
import { isBasePrototype } from '../internal/class.js'
import { shapeOf } from '../internal/entries.js'
import { inheritedKeysOf } from '../internal/lookup.js'
import { type Bag, isPrimitive } from '../internal/value.js'
import { type Counted, forEach, visitProperties } from './for-each.js'

/**
 * Does what `forEach` does, and visits the inherited enumerable keys after the own ones.
 *
 * @example
 * const seen = []
 * forIn(derive({ a: 1 }, { b: 2 }), (n, key) => seen.push(key))
 * seen // => ['b', 'a']
 */
export function forIn<T>(subject: T, fn: Counted<T>): T
export function forIn(subject: unknown, fn: unknown): unknown {
  checkFunction('forIn', fn)
  if (isPrimitive(subject) || shapeOf(subject) !== 'Object') return forEach(subject, fn)
  const isBare = isBasePrototype(Object.getPrototypeOf(subject))
  const keys = isBare
    ? Object.keys(subject as Bag)
    : inheritedKeysOf(subject as Bag).filter(key => typeof key === 'string')
  visitProperties(subject, keys, fn)
  return subject
}
