import { checkFunction } from '../internal/check.js'
import { keysOf, shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import type { KeyOf, ValueOf } from '../internal/types.js'
import type { Callback } from '../internal/value.js'

/** A callback for each entry that is also told how many came before it. */
export type Counted<T, R = unknown> = (value: ValueOf<T>, key: KeyOf<T>, subject: T, index: number) => R

/** Visits keys until `fn` returns `false`. Each value is read at its turn, since `fn` may have changed or deleted it. */
export function visitKeys<T>(subject: T, keys: unknown[], fn: Callback): T {
  const shape = shapeOf(subject)
  let index = 0
  for (const key of keys) {
    const isThere = shape === 'Array' ? (key as number) < (subject as unknown[]).length : hasKey(subject, key, shape)
    if (isThere && fn(valueAt(subject, key, shape), key, subject, index++) === false) break
  }
  return subject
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
  return visitKeys(subject, keysOf(subject), fn)
}
