import { checkFunction, checkKey, checkObject, fail } from '../internal/check.js'
import { shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import type { Gives, List, ValueOf } from '../internal/types.js'
import { toKey } from '../internal/value.js'
import type { KeyIn } from '../path/types.js'
import { toText } from '../value/text.js'
import { guard } from './guard.js'

/** A trap for every key. */
export type TrapFunction<T> = (
  value: ValueOf<T>,
  key: T extends List ? number : (keyof T & string) | (string & {}),
  target: T,
) => unknown

/** A trap for the keys `K` alone. */
export type KeyTrap<T, K> = (
  value: Gives<T | K, K extends keyof T ? T[K] : unknown, T[K & keyof T]>,
  key: K,
  target: T,
) => unknown

/**
 * Gives a Proxy that calls `fn(value, key, target)` before each assignment, or only for the listed keys. With an
 * `error` text, a falsy result refuses the assignment with a TypeError that has `key` and `value`. Traps stack,
 * and the last added runs first.
 *
 * @example
 * const account = trap({ balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')
 * account.balance = -5 // throws /Overdrawn \["balance",-5\]/
 */
export function trap<T extends object>(subject: T, fn: TrapFunction<T>, error?: string | null): T
export function trap<T extends object, const K extends PropertyKey>(
  subject: T,
  fn: KeyTrap<T, NoInfer<K>>,
  error: string | null | undefined,
  ...keys: KeyIn<T, K>[]
): T
export function trap(subject: unknown, fn: unknown, error?: unknown, ...keys: unknown[]): unknown {
  checkObject('trap', subject)
  checkFunction('trap', fn)
  if (error != null && typeof error !== 'string') fail('trap', 'text as the error')
  for (const key of keys) checkKey('trap', key)
  const watched = new Set(keys.map(toKey))
  const isList = shapeOf(subject) === 'Array'

  return guard(subject, (value, property, target, isImplied) => {
    const list = target as unknown[]
    // Array methods end by assigning the `length` that their other writes imply. That is no value to test.
    const isBookkeeping =
      isList &&
      property === 'length' &&
      (isImplied || ((value as number) <= list.length && !((value as number) in list)))
    if (watched.size ? !watched.has(toKey(property)) : isBookkeeping) return
    const key = isList && /^\d+$/.test(String(property)) ? Number(property) : property
    if (!fn(value, key, target) && error != null) {
      throw Object.assign(new TypeError(`${error} ${toText('trap', [key, value])}`), { key, value })
    }
  })
}

/**
 * Gives the object under all `trap` and `observe` layers, and any other value as it is. Writes to that object are
 * neither checked nor reported.
 *
 * @example
 * const data = { n: 1 }
 * untrap(observe(trap(data, () => true), () => {})) === data // => true
 */
export function untrap<T>(proxy: T): T {
  return dataOf(proxy)
}
