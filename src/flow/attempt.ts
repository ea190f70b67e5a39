import { checkFunction, checkOptionalFunction } from '../internal/check.js'
import type { ResultType } from '../internal/types.js'
import { type AnyObject, isFunction } from '../internal/value.js'

/**
 * The result of `attempt`, where `R` is the result of `fn`. It is a promise if `R` is one.
 * A result of `any`, as from `JSON.parse`, does not count as a promise.
 *
 *     Outcome<Promise<number>, Promise<number> | null> // Promise<number | null>
 */
export type Outcome<R, Value> = ResultType<
  R,
  [R] extends [never] ? Value : unknown extends R ? Value : Awaiting<R, Value>,
  Value
>

type Awaiting<R, Value> = R extends PromiseLike<unknown> ? Promise<Awaited<Value>> : Value

export type OnError<T, E> = (error: unknown, subject: T) => E

/**
 * Calls a function with the subject, and catches what it throws or rejects with. Also exported as `try`.
 *
 * @param {unknown} subject - The value to pass.
 * @param {(subject) => unknown} fn - The function to call.
 * @param {(error, subject) => unknown} [onError] - Returns the result after an error. Without it, the result is `undefined`.
 * @param {boolean | ((subject) => unknown)} [final] - `true` returns the subject instead. A function returns the result to use.
 * @returns {unknown} The result, or a promise of it if `fn` returns a promise.
 * @example
 * attempt('{oops', JSON.parse, error => error.name) // => 'SyntaxError'
 * attempt({ a: 1 }, o => o.a++, undefined, true) // => { a: 2 }
 */
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, E>,
  final?: false,
): Outcome<R, R | E>
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError?: OnError<T, E> | null,
  final?: false,
): Outcome<R, R | E | undefined>
export function attempt<T, R>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, unknown> | null | undefined,
  final: true,
): Outcome<R, T>
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, E>,
  final: boolean | undefined,
): Outcome<R, T | R | E>
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, E> | null | undefined,
  final: boolean | undefined,
): Outcome<R, T | R | E | undefined>
export function attempt<T, R, F>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, unknown> | null | undefined,
  final: (subject: T) => F,
): Outcome<R, F>
export function attempt(subject: unknown, fn: unknown, onError?: unknown, final?: unknown): unknown {
  checkFunction('attempt', fn)
  checkOptionalFunction('attempt', onError)
  if (typeof final !== 'boolean') checkOptionalFunction('attempt', final)
  const recover = (error: unknown): unknown => onError?.(error, subject)
  const finish = (result: unknown): unknown => (isFunction(final) ? final(subject) : final ? subject : result)
  let result: unknown
  try {
    result = fn(subject)
    if (isFunction((result as AnyObject | undefined)?.then)) return Promise.resolve(result).catch(recover).then(finish)
  } catch (error) {
    result = recover(error)
  }
  return finish(result)
}
