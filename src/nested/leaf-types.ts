// What lies inside a nested type, for `mapDeep`, `toPaths` and `fromPaths`.
import type { AnyFunction, Collection, IsLeaf, IsUnion, KeyOf, Simplify, ValueOf } from '../internal/types.js'

export type AnyArray = readonly unknown[]

/** Whether a depth is known only at run time. */
export type IsRuntimeDepth<D> = number extends D ? true : IsUnion<D>

/**
 * Whether a deep function enters a value of type `T`, given the collections that it enters. A type with private members
 * is a class, and is not entered. An interface with methods may be a class, so the answer is `boolean`.
 *
 * `IsEntered<{ a: 1 }, AnyArray>` is `true`, and `IsEntered<Date | Set<1>, AnyArray>` is `false`.
 */
export type IsEntered<T, Collections> = T extends Collections
  ? true
  : T extends Collection
    ? false
    : IsLeaf<T> extends true
      ? false
      : T extends Record<string, unknown>
        ? true
        : Simplify<T> extends T
          ? [Extract<ValueOf<T>, AnyFunction>] extends [never]
            ? true
            : boolean
          : false

type Entered<T, Collections> = T extends unknown ? (true extends IsEntered<T, Collections> ? T : never) : never

type NotEntered<T, Collections> = T extends unknown ? (false extends IsEntered<T, Collections> ? T : never) : never

/** Whether an entry that lies under `Above` is at the depth `D`. */
export type IsAtDepth<Above extends unknown[], D> = Above['length'] extends (
  D extends true
    ? 1
    : D extends false
      ? 0
      : D
)
  ? true
  : false

/**
 * The keys, leaves and containers (`holder`) inside `T`. It goes one level at a time, so that a recursive type costs no
 * more than a flat one. Anything that is still new after twelve levels is `unknown`.
 *
 * `DeepContents<{ a: 1[] }, AnyArray, -1>` has the `key` `'a' | number`, the `leaf` `1` and the `holder` `1[]`.
 */
export type DeepContents<T, Collections, D, Above extends unknown[] = [], Seen = never, V = ValueOf<T>> = [T] extends [
  never,
]
  ? never
  : unknown extends V
    ? { key: unknown; leaf: unknown; holder: unknown }
    : IsAtDepth<Above, D> extends true
      ? { key: KeyOf<T>; leaf: V; holder: never }
      : Above['length'] extends 12
        ? [T, D] extends [Seen, -1]
          ? never
          : { key: unknown; leaf: unknown; holder: unknown }
        :
            | { key: KeyOf<T>; leaf: NotEntered<V, Collections>; holder: Entered<V, Collections> }
            | DeepContents<Entered<V, Collections>, Collections, D, [...Above, 0], Seen | T>

/** The part of a holder's type that has no entries: `[]` of `number[]`, `{}` of `{ a?: 1 }`, and none of `{ a: 1 }`. */
export type EmptyForm<T> = unknown extends T
  ? unknown
  : T extends readonly unknown[]
    ? [] extends T
      ? []
      : never
    : Record<never, never> extends Omit<T, symbol>
      ? Record<string, never>
      : never
