import { checkFunction, checkKey, checkObject, fail } from '../internal/check.js'
import { shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import type { List, ResultType, ValueOf } from '../internal/types.js'
import { toKey } from '../internal/value.js'
import type { KeyIn } from '../path/types.js'
import { toText } from '../value/text.js'
import { trapProxy } from './layers.js'

/** A trap for every key. */
export type TrapFunction<T> = (
  value: ValueOf<T>,
  key: T extends List ? number : (keyof T & string) | (string & {}),
  target: T,
) => unknown

/** A trap for the keys `K` alone. */
export type KeyTrap<T, K> = (
  value: ResultType<T | K, K extends keyof T ? T[K] : unknown, T[K & keyof T]>,
  key: K,
  target: T,
) => unknown

/**
 * Returns a Proxy that runs a callback before each assignment, and can reject it. Writes go to the subject. Traps
 * stack, and the last one added runs first. Deletes and writes to nested objects are not checked.
 *
 * @param {object} subject - The object to check.
 * @param {(value, key, target) => boolean} fn - Called before each assignment.
 * @param {string} [error] - If given, a falsy result throws a TypeError with this text, and with `key` and `value`.
 * @param {...(string | number | symbol)} [keys] - Checks only these keys.
 * @returns {object} A Proxy of the subject. Use it in place of the subject.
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
  const isArray = shapeOf(subject) === 'Array'

  return trapProxy(subject, (value, property, target, isImplied) => {
    const array = target as unknown[]
    // Array methods end by assigning the `length` that their other writes imply. Do not test that as a value.
    const isBookkeeping =
      isArray &&
      property === 'length' &&
      (isImplied || ((value as number) <= array.length && !((value as number) in array)))
    if (watched.size ? !watched.has(toKey(property)) : isBookkeeping) return
    const key = isArray && /^\d+$/.test(String(property)) ? Number(property) : property
    if (!fn(value, key, target) && error != null) {
      throw Object.assign(new TypeError(`${error} ${toText('trap', [key, value])}`), { key, value })
    }
  })
}

/**
 * Returns the real object behind a Proxy from `trap` or `observe`. Writes to it are neither checked nor reported.
 *
 * @param {*} proxy - A trapped or observed object. Any other value is returned as it is.
 * @returns {*} The object under all the traps and observers.
 * @example
 * const data = { n: 1 }
 * untrap(observe(trap(data, () => true), () => {})) === data // => true
 */
export function untrap<T>(proxy: T): T {
  return dataOf(proxy)
}
