import { entriesAndSymbolsOf } from '../copy/assign.js'
import type { Overwritten } from '../copy/types.js'
import { checkObject } from '../internal/check.js'
import type { ParameterType, ResultType } from '../internal/types.js'
import { type AnyObject, hasSetter, toKey } from '../internal/value.js'
import { define, put } from '../internal/write.js'
import { withTrapsOf } from './layers.js'

/**
 * Creates an object that has the subject as its prototype, and all the traps of the subject. An assignment to it never
 * changes the subject. It has no private fields or Map entries of its own. Also exported as `new`.
 *
 * @param {object} subject - The prototype of the new object.
 * @param {object} [props] - Properties for the new object. The traps check them.
 * @returns {object} The derived object.
 * @example
 * const Account = trap({ owner: 'nobody', balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')
 * derive(Account, { owner: 'Ada' }).balance // => 0
 * derive(Account, { balance: -1 }) // throws /Overdrawn/
 */
export function derive<T extends object>(subject: T): T
export function derive<T extends object, P extends object>(
  subject: T,
  props: P & NoInfer<ParameterType<T, { [K in keyof P & keyof T]: T[K] }, unknown>>,
): ResultType<T, keyof P extends keyof T ? T : Overwritten<T, Omit<P, keyof T>>, T & P>
export function derive(subject: unknown, props?: unknown): unknown {
  checkObject('derive', subject)
  checkObject('derive', props ?? {})
  const derived = withTrapsOf(subject, Object.create(subject)) as AnyObject
  for (const [key, value] of entriesAndSymbolsOf(props)) {
    // An assignment would throw if the prototype is frozen, so it is used only to run a setter.
    if (hasSetter(derived, toKey(key))) put(derived, toKey(key), value)
    else define(derived, toKey(key), value, true)
  }
  return derived
}
