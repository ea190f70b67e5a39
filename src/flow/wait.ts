import { checkDuration } from '../internal/check.js'
import { isFunction } from '../internal/value.js'

/** A longer delay overflows a timer, which then fires at once. */
export const LONGEST_TIMER = 0x7fffffff

export type Settle<T, V, R> = (subject: T, resolve: (value: V) => void, reject: (reason?: unknown) => void) => R

/**
 * What is passed to `resolve`, or the truthy result `R`. Without a type for `resolve`, a result alone tells the type.
 *
 *     Settled<string, void> // string
 *     Settled<unknown, number> // number
 */
export type Settled<V, R> = [R] extends [never]
  ? V
  : unknown extends R
    ? 0 extends 1 & R
      ? V
      : unknown
    : undefined extends R
      ? V
      : unknown extends V
        ? R
        : V | R

/**
 * Returns a promise of the subject after some seconds, or a promise that a callback settles. A truthy result of the
 * callback also resolves it, so an arrow function that starts a timer needs a block body.
 *
 * @param {unknown} subject - The value to resolve with, or to pass to the callback.
 * @param {number | ((subject, resolve, reject) => unknown)} secondsOrFn - The seconds to wait, or the callback.
 * @returns {Promise} The promise.
 * @example
 * await wait({ a: 1 }, 0.01) // => { a: 1 }
 * await wait({ a: 1 }, (o, resolve) => { resolve(o.a) }) // => 1
 */
export function wait<T>(subject: T, seconds: number): Promise<Awaited<T>>
export function wait<T, V = unknown, R = void>(
  subject: T,
  fn: Settle<T, V, R>,
): Promise<Settled<V, Awaited<Exclude<R, false | 0 | '' | null | undefined>>>>
export function wait(subject: unknown, secondsOrFn: unknown): Promise<unknown> {
  if (!isFunction(secondsOrFn)) checkDuration('wait', secondsOrFn, 'seconds, or a function')
  return new Promise((resolve, reject) => {
    const sleep = (ms: number): unknown =>
      ms > LONGEST_TIMER ? setTimeout(sleep, LONGEST_TIMER, ms - LONGEST_TIMER) : setTimeout(resolve, ms, subject)
    if (isFunction(secondsOrFn)) {
      const result = secondsOrFn(subject, resolve, reject)
      // Not `resolve(result)`, which would stop an async `fn` from settling it first.
      if (result) Promise.resolve(result).then(resolve, reject)
    } else sleep(secondsOrFn * 1000)
  })
}
