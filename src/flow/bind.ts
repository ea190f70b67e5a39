import { checkDuration, checkFunction, checkKey, checkObject, fail } from '../internal/check.js'
import type { ResultType } from '../internal/types.js'
import { checkWritable, define } from '../internal/write.js'
import { memo } from './memo.js'

/** Parameters without annotations get the subject's type. `Function` lets annotated ones be anything. */
// biome-ignore lint/complexity/noBannedTypes: a second call signature would cancel the first one's context
export type Implementation<T> = ((...args: T[]) => unknown) | Function

/**
 * The method that callers see: the last parameter is `this`, which they do not pass.
 *
 *     Method<(rate: number, self: Cart) => number> // (rate: number) => number
 */
type Method<F> = F extends (...args: infer Args) => infer R
  ? (...args: Args extends [...infer Passed, unknown] ? Passed : Args) => R
  : never

export type Bound<T, K extends PropertyKey, F> = ResultType<
  T,
  K extends keyof T ? T : T & { [P in K]: Method<F> },
  T & { [P in K]: Method<F> }
>

/**
 * Adds a non-enumerable method to the subject, in place. If the subject already has that own key, nothing changes.
 *
 * @param {object} subject - The object to change.
 * @param {string | symbol} key - The name of the method.
 * @param {(...args, self) => unknown} fn - The body. It gets the call's `this` as its last argument.
 * @param {number} [seconds] - Caches the results for this long, as `memo` does.
 * @returns {object} The subject.
 * @example
 * const cart = bind({ net: 100 }, 'gross', (rate, self) => self.net * (1 + rate))
 * cart.gross(0.5) // => 150
 */
export function bind<T extends object, K extends PropertyKey, F extends Implementation<T>>(
  subject: T,
  key: K,
  fn: F,
  seconds?: number,
): Bound<T, K, F>
export function bind(subject: unknown, key: unknown, fn: unknown, seconds?: unknown): unknown {
  checkObject('bind', subject)
  checkKey('bind', key)
  checkFunction('bind', fn)
  if (seconds != null) checkDuration('bind', seconds, 'seconds')
  if (Object.hasOwn(subject, key)) return subject
  if (!Object.isExtensible(subject)) fail('bind', 'an object that takes new keys')
  if (Array.isArray(subject)) checkWritable('bind', subject, [[key, fn]])
  const method = function (this: unknown, ...args: unknown[]): unknown {
    return fn(...args, this)
  }
  return define(subject, key, seconds ? memo(method, seconds as number) : method, false)
}
