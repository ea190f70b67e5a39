import { checkFunction } from '../internal/check.js'
import { keysOf, type Shape, search, shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import type { KeyOf, ValueOf } from '../internal/types.js'
import type { Callback } from '../internal/value.js'
import { type Bag, isFunction } from '../internal/value.js'

/** A callback for each entry that is also told how many came before it. */
export type Counted<T, R = unknown> = (value: ValueOf<T>, key: KeyOf<T>, subject: T, index: number) => R

/** Visits those keys of an object until `fn` returns `false`. `fn` may have changed or deleted a later one. */
export function visitProperties(subject: unknown, keys: string[], fn: Callback): void {
  for (let place = 0, index = 0; place < keys.length; place++) {
    const key = keys[place]
    const value = (subject as Bag)[key]
    if (isStillThere(subject, key, value) && fn(value, key, subject, index++) === false) break
  }
}

/** Whether a value was read from a key that the object has. A deleted key gives nothing, or what every object inherits. */
export const isStillThere = (subject: unknown, key: string, value: unknown): boolean =>
  (typeof value === 'object' ? key !== '__proto__' : value !== undefined && !isFunction(value)) ||
  hasKey(subject, key, 'Object')

function visitItems(list: unknown[], fn: Callback): void {
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index]
    if ((item === undefined && index >= list.length) || fn(item, index, list, index) === false) break
  }
}

function visitMembers(subject: unknown, fn: Callback, shape: Shape): void {
  let index = 0
  for (const key of keysOf(subject)) {
    if (hasKey(subject, key, shape) && fn(valueAt(subject, key, shape), key, subject, index++) === false) break
  }
}

/**
 * Calls `fn(value, key, subject, index)` for each entry until it returns `false`, and returns the subject.
 * An entry that is added on the way is not visited.
 *
 * @example
 * const seen = []
 * forEach({ a: 1, b: 2, c: 3 }, (n, key) => { seen.push(key); return n < 2 })
 * seen // => ['a', 'b']
 */
export function forEach<T>(subject: T, fn: Counted<T>): T
export function forEach(subject: unknown, fn: unknown): unknown {
  checkFunction('forEach', fn)
  const shape = shapeOf(subject)
  if (Array.isArray(subject)) visitItems(subject, fn)
  else if (shape === 'Array') search(subject, (item, index) => fn(item, index, subject, index) === false)
  else if (shape === 'Object') visitProperties(subject, Object.keys(subject ?? {}), fn)
  else visitMembers(subject, fn, shape)
  return subject
}
