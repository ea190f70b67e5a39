import { checkFunction, checkOptionalFunction } from '../internal/check.js'
import { type Bag, isFunction } from '../internal/value.js'

/** What an attempt ends with: a promise if `fn` gives one. A result of `any`, as from `JSON.parse`, is taken not to be. */
export type Outcome<R, Value> = unknown extends R
  ? Value
  : R extends PromiseLike<unknown>
    ? Promise<Awaited<Value>>
    : Value

export type OnError<T, E> = ((error: unknown, subject: T) => E) | null

/**
 * Gives `fn(subject)`. If that throws or rejects, gives `onError(error, subject)` or undefined. `final` as `true`
 * gives the subject instead, and as a function gives `final(subject)`. Also exported as `try`.
 *
 * @example
 * attempt('{oops', JSON.parse, error => error.name) // => 'SyntaxError'
 * attempt({ a: 1 }, o => o.a++, undefined, true) // => { a: 2 }
 */
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError?: OnError<T, E>,
  final?: false,
): [R] extends [never] ? E : Outcome<R, R | E>
export function attempt<T, R>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, unknown> | undefined,
  final: true,
): [R] extends [never] ? T : Outcome<R, T>
export function attempt<T, R, E = undefined>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, E> | undefined,
  final: boolean | undefined,
): [R] extends [never] ? T | E : Outcome<R, T | R | E>
export function attempt<T, R, F>(
  subject: T,
  fn: (subject: T) => R,
  onError: OnError<T, unknown> | undefined,
  final: (subject: T) => F,
): [R] extends [never] ? F : Outcome<R, F>
export function attempt(subject: unknown, fn: unknown, onError?: unknown, final?: unknown): unknown {
  checkFunction('attempt', fn)
  checkOptionalFunction('attempt', onError)
  if (typeof final !== 'boolean') checkOptionalFunction('attempt', final)
  const recover = (error: unknown): unknown => onError?.(error, subject)
  const finish = (result: unknown): unknown => (isFunction(final) ? final(subject) : final ? subject : result)
  let result: unknown
  try {
    result = fn(subject)
    if (isFunction((result as Bag | undefined)?.then)) return Promise.resolve(result).catch(recover).then(finish)
  } catch (error) {
    result = recover(error)
  }
  return finish(result)
}
