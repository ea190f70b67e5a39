import { checkFunction } from '../internal/check.js'
import { shapeOf } from '../internal/entries.js'
import { type Counted, visitKeys } from './for-each.js'
import { keysIn } from './keys-in.js'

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
  const isKeyed = shapeOf(subject) !== 'Object'
  const keys = keysIn(subject).filter(key => isKeyed || typeof key === 'string')
  return visitKeys(subject, keys, fn)
}
