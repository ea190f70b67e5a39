// The compiler widens `{ env: 'prod' }` to `{ env: string }` before a signature sees it. These types keep the literal
// where it matters. A function tries them first, and falls back on the widened sources if the arguments do not fit.
import type { Gives } from '../internal/types.js'
import type { Folded, IsMerged, Mode } from './types.js'

type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T

/**
 * `B`, with the literal types that `A` declares wherever `B` is wider.
 *
 *     Fit<{ env: 'dev' | 'prod' }, { env: string; port: number }> // { env: 'dev' | 'prod'; port: number }
 */
type Fit<A, B> = [A] extends [never]
  ? B
  : [B] extends [A]
    ? B
    : B extends string | number | boolean | bigint
      ? Or<Extract<A, B>, B>
      : B extends readonly (infer Item)[]
        ? Item[] extends B
          ? Or<FitList<A, Item>, B>
          : B
        : IsMerged<B> extends true
          ? FitObject<Or<Covering<A, B>, Extract<A, object>>, B>
          : B

type FitList<A, Item> = A extends readonly (infer Declared)[]
  ? number extends A['length']
    ? Fit<Declared, Item>[]
    : [...A]
  : never

/** The members of a union that have every key of `B`. */
type Covering<A, B> = A extends object ? (keyof B extends keyof A ? A : never) : never

/** One object for all the members of `A`: one for each would square the work on a large union. */
type FitObject<A, B> = [A] extends [never] ? B : { [K in keyof B]: Fit<Under<A, K>, B[K]> }

type Under<A, K> = A extends unknown ? (K extends keyof A ? A[K] : never) : never

/** A source whose type is a type parameter has no literal to keep. */
type FitSource<A, B> = Gives<B, Fit<A, B>, B>

/**
 * The sources, each fitted to what comes before it.
 *
 *     Fitted<{}, [{ on: 'yes' | 'no' }, { on: string }]> // [{ on: 'yes' | 'no' }, { on: 'yes' | 'no' }]
 */
type Fitted<T, S extends readonly unknown[]> = S extends readonly [infer First, ...infer Rest]
  ? [FitSource<T, First>, ...Fitted<Folded<T, [FitSource<T, First>], 'assignDeep'>, Rest>]
  : S

/** Accepts any value. It keeps the value's literal types where `Wanted` has literal types. */
type Like<Wanted> = NoInfer<Wanted> | Record<PropertyKey, unknown> | NonNullable<unknown> | null | undefined

/** A rest parameter that infers the sources `S`, and then checks the arguments against their `Fitted` types. */
export type Sources<T, S extends readonly unknown[], Wanted> = S & NoInfer<Fitted<T, S>> & readonly Like<Wanted>[]

/**
 * The result of merging the `Fitted` sources into `T`. The last branch is never taken. It lets the compiler infer
 * `Wanted` from the type that the caller expects, as it does for a spread.
 */
export type Layered<T, S extends readonly unknown[], M extends Mode, Wanted> = S extends unknown
  ? Folded<T, Fitted<T, S>, M>
  : Wanted
