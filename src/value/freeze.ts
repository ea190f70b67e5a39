import { isPrototype } from '../internal/class.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { search, visitData } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { reach } from '../internal/reach.js'
import type { IsLeaf, ResultType } from '../internal/types.js'
import { type AnyObject, isObject, tagOf } from '../internal/value.js'
import { categoryOf, isPlainObject } from '../model/category.js'

/** A read-only Map or Set does not match `Leaf`, because its type has no tag. */
type IsWhole<T> = T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? true : IsLeaf<T>

export type Frozen<T> = unknown extends T ? T : T extends unknown ? (IsWhole<T> extends true ? T : Readonly<T>) : never

/**
 * Read-only at every level, down to the leaves.
 *
 *     DeepFrozen<{ days: Date[] }> // { readonly days: readonly Date[] }
 */
export type DeepFrozen<T> = ResultType<T, unknown extends T ? T : DeepFrozenEach<T>, Readonly<T>>

// An array has its own branch, because a mapped type computes its items at once, and never ends if they are recursive.
type DeepFrozenEach<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly DeepFrozen<Item>[]
    : { readonly [K in keyof T]: DeepFrozen<T[K]> }
  : IsWhole<T> extends true
    ? T
    : { readonly [K in keyof T]: DeepFrozen<T[K]> }

/** Whether a deep freeze skips a value. Freezing Node's FormData would break its methods. */
const isSkipped = (value: unknown): boolean =>
  isObject(value) &&
  !isPlainObject(value) &&
  (categoryOf(dataOf(value)) === 'handle' || tagOf(value) === '[object FormData]')

/** The symbol keys of an instance hold its internals, so only those of plain objects and arrays are followed. */
function openData(holder: unknown, visit: (value: unknown) => void): void {
  if (isSkipped(holder) || ArrayBuffer.isView(holder)) return
  if (isPlainObject(holder) || Array.isArray(holder)) visitData(holder, visit)
  else search(holder, visit)
}

/**
 * Applies `Object.freeze` to the subject and to the objects within a depth, in place. It skips typed arrays, and handles
 * such as DOM nodes. A frozen Map, Set or Date can still be changed through its methods.
 *
 * @param {*} subject - The value to freeze.
 * @param {Depth} [depth] - How many levels below the subject to freeze too: none by default, and all with `-1`.
 * @returns {*} The subject.
 * @example
 * Object.isFrozen(freeze({ a: {} }).a) // => false
 * Object.isFrozen(freeze({ a: { b: {} } }, -1).a.b) // => true
 */
export function freeze<T>(subject: T, depth: -1): DeepFrozen<T>
export function freeze<T>(subject: T, depth?: Depth): Frozen<T>
export function freeze(subject: unknown, depth?: unknown): unknown {
  const root = dataOf(subject)
  for (const value of reach([root], readDepth('freeze', depth), openData)) {
    const isLeftAlone = value !== root && (isPrototype(value as AnyObject) || isSkipped(value))
    if (!isLeftAlone && !ArrayBuffer.isView(dataOf(value))) Object.freeze(value)
  }
  return subject
}
