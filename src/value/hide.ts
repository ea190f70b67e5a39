import { checkKey, checkObject, fail } from '../internal/check.js'
import { lookup } from '../internal/lookup.js'
import type { ParameterType, ResultType } from '../internal/types.js'
import { checkGap } from '../internal/write.js'
import type { KeyIn } from '../path/types.js'

export type WithHidden<T, K extends PropertyKey, V> = ResultType<
  T,
  K extends keyof T ? T : T & { [P in K]: V },
  T & { [P in K]: V }
>

/** The `value` parameter of `hide`. If `T` declares the key, the value must have that type. */
export type HiddenValue<T, K, V> = ParameterType<T, K extends keyof T ? T[K] : V, V | T[K & keyof T]>

/**
 * Defines a writable property that is not enumerable, so that `Object.keys` and JSON skip it. It mutates the subject.
 *
 * @param {object} subject - The object to change.
 * @param {string | number | symbol} key - The key of the property.
 * @param {any} [value] - The value to store. Without it, the property keeps its current value.
 * @returns {object} The subject.
 * @example
 * const user = hide({ name: 'Ada' }, 'token', 's3cret')
 * user.token // => 's3cret'
 * JSON.stringify(user) // => '{"name":"Ada"}'
 */
export function hide<T extends object, K extends PropertyKey, V = undefined>(
  subject: T,
  key: KeyIn<T, K>,
  value: HiddenValue<T, K, V>,
): WithHidden<T, K, V>
export function hide<T extends object, K extends PropertyKey, V = undefined>(
  subject: T,
  key: KeyIn<T, K>,
  value?: HiddenValue<T, K, V>,
): WithHidden<T, K, V | undefined>
export function hide(subject: unknown, key: unknown, ...given: unknown[]): unknown {
  checkObject('hide', subject)
  checkKey('hide', key)
  const value = given.length ? given[0] : lookup(subject, key, 'Object')
  if (Array.isArray(subject)) checkGap('hide', subject.length, key, value)
  const isDefined = Reflect.defineProperty(subject, key, {
    value,
    enumerable: false,
    writable: true,
    configurable: true,
  })
  return isDefined ? subject : fail('hide', `${String(key)} to be definable`)
}
