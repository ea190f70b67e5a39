import { isPrototype } from '../internal/class.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { search, visitData } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { reach } from '../internal/reach.js'
import type { Gives, IsLeaf } from '../internal/types.js'
import { type Bag, isObject } from '../internal/value.js'
import { categoryOf, isPlainObject } from '../model/category.js'

/** A read-only Map or Set is no `Leaf` by its shape, as it has no tag. */
type IsWhole<T> = T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? true : IsLeaf<T>

export type Frozen<T> = unknown extends T ? T : T extends unknown ? (IsWhole<T> extends true ? T : Readonly<T>) : never

/**
 * Read-only at every level, down to the leaves.
 *
 *     DeepFrozen<{ days: Date[] }> // { readonly days: readonly Date[] }
 */
export type DeepFrozen<T> = Gives<T, unknown extends T ? T : DeepFrozenEach<T>, Readonly<T>>

// An array is spelt out, because a mapped type works out its items at once, and endlessly if they are recursive.
type DeepFrozenEach<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly DeepFrozen<Item>[]
    : { readonly [K in keyof T]: DeepFrozen<T[K]> }
  : IsWhole<T> extends true
    ? T
    : { readonly [K in keyof T]: DeepFrozen<T[K]> }

const isHandle = (value: unknown): boolean =>
  isObject(value) && !Array.isArray(value) && !isPlainObject(value) && categoryOf(dataOf(value)) === 'handle'

/** Under an instance's symbols lies its machinery, so only those of literals and arrays are followed. */
function openData(holder: unknown, meet: (value: unknown) => void): void {
  if (isPlainObject(holder) || Array.isArray(holder)) visitData(holder, meet)
  else if (!isHandle(holder) && !ArrayBuffer.isView(holder)) search(holder, meet)
}

/**
 * Applies `Object.freeze` to the subject and the objects within a depth, in place. Typed arrays, DOM nodes, timers,
 * promises and React's objects below it are passed over, and a frozen Map, Set or Date can still be changed through its methods.
 *
 * @example
 * Object.isFrozen(freeze({ a: {} }).a) // => false
 * Object.isFrozen(freeze({ a: { b: {} } }, -1).a.b) // => true
 */
export function freeze<T>(subject: T, depth: -1): DeepFrozen<T>
export function freeze<T>(subject: T, depth?: Depth): Frozen<T>
export function freeze(subject: unknown, depth?: unknown): unknown {
  const root = dataOf(subject)
  for (const value of reach([root], readDepth('freeze', depth), openData)) {
    const isSpared = value !== root && (isPrototype(value as Bag) || isHandle(value))
    if (!isSpared && !ArrayBuffer.isView(dataOf(value))) Object.freeze(value)
  }
  return subject
}
