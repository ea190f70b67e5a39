import { checkFunction } from '../internal/check.js'
import { isKeyed, keysOf, search, shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import type { KeyOf, ValueOf } from '../internal/types.js'
import { type AnyObject, type Callback, isFunction, isUntagged } from '../internal/value.js'

/** A callback for each entry. `index` is the number of entries before it. */
export type Counted<T, R = unknown> = (value: ValueOf<T>, key: KeyOf<T>, subject: T, index: number) => R

/** Whether the object still has a key. A deleted key reads as undefined, or as what every object inherits. */
export const isStillThere = (subject: unknown, key: string, value: unknown): boolean =>
  (typeof value === 'object' ? key !== '__proto__' : value !== undefined && !isFunction(value)) ||
  hasKey(subject, key, 'Object')

/** Visits those keys of an object until `fn` returns `false`. `fn` may change or delete a later one. */
export function visitProperties(subject: unknown, keys: string[], fn: Callback): void {
  for (let place = 0, index = 0; place < keys.length; place++) {
    const key = keys[place]
    const value = (subject as AnyObject)[key]
    if (isStillThere(subject, key, value) && fn(value, key, subject, index++) === false) break
  }
}

/** The general code, for every subject but an array. */
function visitAny(subject: unknown, fn: Callback): void {
  const shape = shapeOf(subject)
  let index = 0
  if (shape === 'Object') visitProperties(subject, keysOf(subject) as string[], fn)
  else if (isKeyed(shape)) {
    for (const key of keysOf(subject)) {
      if (hasKey(subject, key, shape) && fn(valueAt(subject, key, shape), key, subject, index++) === false) break
    }
  } else search(subject, (value, key) => fn(value, key, subject, index++) === false)
}

/**
 * Calls a callback for each entry, until it returns `false`. An entry that the callback adds is not visited.
 *
 * @param {Collection} subject - The collection to iterate.
 * @param {(value, key, subject, index) => any} fn - Called for each entry. Return `false` to stop.
 * @returns {Collection} The subject.
 * @example
 * const seen = []
 * forEach({ a: 1, b: 2, c: 3 }, (n, key) => { seen.push(key); return n < 2 })
 * seen // => ['a', 'b']
 */
export function forEach<T>(subject: T, fn: Counted<T>): T
export function forEach(subject: unknown, fn: unknown): unknown {
  checkFunction('forEach', fn)
  if (Array.isArray(subject)) {
    for (let index = 0, { length } = subject; index < length; index++) {
      const value = subject[index]
      // The callback may have shortened the array.
      if ((value === undefined && index >= subject.length) || fn(value, index, subject, index) === false) break
    }
  } else if (isUntagged(subject)) visitProperties(subject, Object.keys(subject), fn)
  else visitAny(subject, fn)
  return subject
}
