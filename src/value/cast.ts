import { fail } from '../internal/check.js'
import type { Empty, Primitive } from '../internal/types.js'
import { convert, hasOwn, toKey } from '../internal/value.js'
import { type Cleared, clear } from './clear.js'
import { type Inverted, invert } from './invert.js'

/** The result of each kind of cast for a `T`. */
export interface Casts<T> {
  array: unknown extends T ? unknown[] : Extract<T, readonly unknown[]> | Wrapped<Exclude<T, readonly unknown[]>>
  boolean: boolean
  function: () => T
  integer: number
  number: number
  object: T extends Primitive ? Empty : T
  string: string
  promise: Promise<Awaited<T>>
  resolve: Promise<Awaited<T>>
  reject: Promise<never>
  empty: Cleared<T>
  reverse: Inverted<T>
}

type Wrapped<T> = [T] extends [never] ? never : T[]

const CASTS: Record<keyof Casts<unknown>, (value: unknown) => unknown> = {
  array: value => (Array.isArray(value) ? value : [value]),
  boolean: Boolean,
  function: value => () => value,
  // Adding 0 turns the -0 of a small negative number into 0.
  integer: value => Math.round(convert(value, Number)) + 0,
  number: value => convert(value, Number),
  object: Object,
  string: value => convert(value, String),
  promise: value => Promise.resolve(value),
  resolve: value => Promise.resolve(value),
  reject: value => Promise.reject(value),
  empty: clear,
  reverse: invert,
}

/**
 * Converts a value to another kind. `'array'` wraps it unless it is an array, `'integer'` rounds it, and `'function'`
 * makes a function that returns it. `'promise'`, `'resolve'` and `'reject'` make a promise. `'reverse'` calls `invert`.
 * `'empty'` calls `clear`, which mutates.
 *
 * @param {any} value - The value to convert.
 * @param {string} kind - One of the kinds above, or `'boolean'`, `'number'`, `'object'` or `'string'`.
 * @returns {any} The converted value.
 * @example
 * cast('2.6', 'integer') // => 3
 * cast(3, 'array') // => [3]
 */
export function cast<T, K extends keyof Casts<T>>(value: T, kind: K): Casts<T>[K]
export function cast(value: unknown, kind: keyof typeof CASTS): unknown {
  if (!hasOwn(CASTS, toKey(kind))) fail('cast', `one of ${Object.keys(CASTS)}, not ${convert(kind, String)}`)
  return CASTS[kind](value)
}
