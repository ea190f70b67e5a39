import type { IfMerging } from '../copy/merging-types.js'
import { checkFunction } from '../internal/check.js'
import type { AnyFunction } from '../internal/types.js'
import type { Callback } from '../internal/value.js'

/**
 * Passes a value through each function in turn. Use it to chain calls without the installed methods.
 *
 * @param {unknown} value - The first function's argument.
 * @param {...Function} steps - Each gets the result of the one before. TypeScript follows up to eight.
 * @returns {unknown} The last function's result.
 * @example
 * pipe({ a: 1, b: 0 }, clean, o => map(o, n => n + 1)) // => { a: 2 }
 */
export function pipe<A>(value: A): A
// The compiler cannot infer through a step that has overloads. These steps return the type that they were passed.
export function pipe<A extends object, F>(value: A, b: F & IfMerging<F>): A
export function pipe<A, B>(value: A, b: (value: A) => B): B
export function pipe<A, B, C>(value: A, b: (value: A) => B, c: (value: B) => C): C
export function pipe<A, B, C, D>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D): D
export function pipe<A, B, C, D, E>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
): E
export function pipe<A, B, C, D, E, F>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
): F
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
): G
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
): H
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
  i: (value: H) => I,
): I
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
  i: (value: H) => I,
  next: (value: I) => unknown,
  ...rest: AnyFunction[]
): unknown
export function pipe<A>(value: A, ...steps: ((value: A) => A)[]): A
export function pipe(value: unknown, ...steps: unknown[]): unknown {
  for (let index = 0; index < steps.length; index++) checkFunction('pipe', steps[index])
  let result = value
  for (let index = 0; index < steps.length; index++) result = (steps[index] as Callback).call(undefined, result)
  return result
}
