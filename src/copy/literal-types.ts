// The compiler widens `{ env: 'prod' }` to `{ env: string }` before a signature sees it. These types keep the literal
// where it matters. A function tries them first, and falls back on the widened sources if the arguments do not fit.
import type { ResultType } from '../internal/types.js'
import type { IsMerged, MergedAll, Mode } from './types.js'

type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T

/**
 * `B`, with the literal types that `A` declares wherever `B` is wider.
 *
 *     KeepLiterals<{ env: 'dev' | 'prod' }, { env: string; port: number }> // { env: 'dev' | 'prod'; port: number }
 */
type KeepLiterals<A, B> = [A] extends [never]
  ? B
  : [B] extends [A]
    ? B
    : B extends string | number | boolean | bigint
      ? Or<Extract<A, B>, B>
      : B extends readonly (infer Item)[]
        ? Item[] extends B
          ? Or<KeepArrayLiterals<A, Item>, B>
          : B
        : IsMerged<B> extends true
          ? KeepObjectLiterals<Or<HavingAllKeys<A, B>, Extract<A, object>>, B>
          : B

type KeepArrayLiterals<A, Item> = A extends readonly (infer Declared)[]
  ? number extends A['length']
    ? KeepLiterals<Declared, Item>[]
    : [...A]
  : never

/** The members of a union that have every key of `B`. */
type HavingAllKeys<A, B> = A extends object ? (keyof B extends keyof A ? A : never) : never

/** One object for all the members of `A`: one for each would square the work on a large union. */
type KeepObjectLiterals<A, B> = [A] extends [never] ? B : { [K in keyof B]: KeepLiterals<MemberValue<A, K>, B[K]> }

type MemberValue<A, K> = A extends unknown ? (K extends keyof A ? A[K] : never) : never

/** A source whose type is a type parameter has no literal to keep. */
type KeepSourceLiterals<A, B> = ResultType<B, KeepLiterals<A, B>, B>

/**
 * The sources, each fitted to what comes before it.
 *
 *     WithLiterals<{}, [{ on: 'yes' | 'no' }, { on: string }]> // [{ on: 'yes' | 'no' }, { on: 'yes' | 'no' }]
 */
type WithLiterals<T, S extends readonly unknown[]> = S extends readonly [infer First, ...infer Rest]
  ? [KeepSourceLiterals<T, First>, ...WithLiterals<MergedAll<T, [KeepSourceLiterals<T, First>], 'assignDeep'>, Rest>]
  : S

/** Accepts any value. It keeps the value's literal types where `Wanted` has literal types. */
type AnyValueLike<Wanted> = NoInfer<Wanted> | Record<PropertyKey, unknown> | NonNullable<unknown> | null | undefined

/** A rest parameter that infers the sources `S`, and then checks the arguments against their `WithLiterals` types. */
export type Sources<T, S extends readonly unknown[], Wanted> = S &
  NoInfer<WithLiterals<T, S>> &
  readonly AnyValueLike<Wanted>[]

/**
 * The result of merging the `WithLiterals` sources into `T`. The last branch is never taken. It lets the compiler infer
 * `Wanted` from the type that the caller expects, as it does for a spread.
 */
export type MergeResult<T, S extends readonly unknown[], M extends Mode, Wanted> = S extends unknown
  ? MergedAll<T, WithLiterals<T, S>, M>
  : Wanted
