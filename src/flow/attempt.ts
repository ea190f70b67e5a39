import { checkFunction, checkOptionalFunction } from '../internal/check.js'
import type { Gives } from '../internal/types.js'
import { type Bag, isFunction } from '../internal/value.js'

/**
 * What an attempt ends with, where `R` is the result of `fn`: a promise if that is one.
 * A result of `any`, as from `JSON.parse`, is taken to be no promise.
 *
 *     Outcome<Promise<number>, Promise<number> | null> // Promise<number | null>
 */
export type Outcome<R, Value> = Gives<
  R,
  [R] extends [never] ? Value : unknown extends R ? Value : Awaiting<R, Value>,
  Value
>

type Awaiting<R, Value> = R extends PromiseLike<unknown> ? Promise<Awaited<Value>> : Value

export type OnError<T, E> = (error: unknown, subject: T) => E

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
    if (isFunction((result as Bag | undefined)?.then)) return Promise.resolve(result).catch(recover).then(finish)
  } catch (error) {
    result = recover(error)
  }
  return finish(result)
}
