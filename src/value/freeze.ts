import { isPrototype } from '../internal/class.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { dataOf } from '../internal/layer.js'
import { reach } from '../internal/reach.js'
import type { AnyFunction, Primitive } from '../internal/types.js'
import type { Bag } from '../internal/value.js'

type Unchanged = Primitive | AnyFunction | Date | RegExp | Error | { readonly [Symbol.toStringTag]: string }

export type Frozen<T> = unknown extends T ? T : T extends Unchanged ? T : Readonly<T>

export type DeepFrozen<T> = unknown extends T
  ? T
  : T extends Unchanged
    ? T
    : { readonly [K in keyof T]: DeepFrozen<T[K]> }

/**
 * Applies `Object.freeze` to the subject and the objects within a depth, in place. Typed arrays cannot be frozen
 * and are passed over, and a frozen Map, Set or Date can still be changed through its methods.
 *
 * @example
 * Object.isFrozen(freeze({ a: {} }).a) // => false
 * Object.isFrozen(freeze({ a: { b: {} } }, -1).a.b) // => true
 */
export function freeze<T>(subject: T, depth: -1): DeepFrozen<T>
export function freeze<T>(subject: T, depth?: Depth): Frozen<T>
export function freeze(subject: unknown, depth?: unknown): unknown {
  const root = dataOf(subject)
  for (const value of reach([root], readDepth('freeze', depth))) {
    if (!ArrayBuffer.isView(dataOf(value)) && (value === root || !isPrototype(value as Bag))) Object.freeze(value)
  }
  return subject
}
