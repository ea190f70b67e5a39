// The result types of the merging functions. `A` is always the earlier value, and `B` the later one.
import type {
  AnyFunction,
  Collection,
  Empty,
  HasIndexSignature,
  IsLeaf,
  IsUnion,
  MaybeEmpty,
  OptionalKeys,
  Primitive,
  PropertiesOf,
  ResultType,
  Simplify,
} from '../internal/types.js'
import type { NamedKeys } from '../path/types.js'

/** Whether a deep merge enters a value. All others replace each other. */
export type IsMerged<T> = T extends Collection ? false : IsLeaf<T> extends true ? false : true

/** What the options of `mergeBy` choose. In all else it is `assignDeep`. */
export interface MergeByMode<Arrays = unknown, SkipsUndefined = unknown> {
  arrays: Arrays
  skipsUndefined: SkipsUndefined
}

export type Mode = 'assign' | 'extend' | 'assignDeep' | 'extendDeep' | MergeByMode

type ExtendMode = 'extend' | 'extendDeep'

/**
 * The merged type of `A` and `B` when both are under the same key.
 *
 *     MergedValue<{ x: 1 }, { y: 2 }, 'assign'> // { y: 2 }
 *     MergedValue<{ x: 1 } | null, { y: 2 }, 'extendDeep'> // { x: 1; y: 2 } | { y: 2 }
 */
type MergedValue<A, B, M extends Mode> = ResultType<
  A | B,
  ExactMergedValue<A, B, M>,
  M extends ExtendMode | MergeByMode ? NonNullable<A> | B : B
>

type ExactMergedValue<A, B, M extends Mode> = M extends 'assign'
  ? B
  : M extends ExtendMode
    ? unknown extends A
      ? A
      : MergedMembers<A, B, M>
    : unknown extends B
      ? B
      : M extends MergeByMode<infer Arrays, infer SkipsUndefined>
        ? MergedByOptions<A, B, Arrays, SkipsUndefined, M>
        : MergedMembers<A, B, M>

/** `MergedValue`, for each pair of union members. `Earlier` is the whole union `A`. */
type MergedMembers<A, B, M extends Mode, Earlier = A> = A extends null | undefined
  ? B
  : IsDuplicate<Earlier, A, B> extends true
    ? B
    : M extends 'extend'
      ? A
      : B extends unknown
        ? [IsMerged<A>, IsMerged<B>] extends [true, true]
          ? MergedObjects<A, B, M>
          : M extends ExtendMode
            ? A
            : B
        : never

/** `MergedValue` under the options of `mergeBy`. */
type MergedByOptions<A, B, Arrays, SkipsUndefined, M extends Mode> = B extends undefined
  ? SkipsUndefined extends true
    ? A
    : B
  : B extends readonly (infer Later)[]
    ? A extends readonly (infer Earlier)[]
      ? (Arrays extends Replacing ? B : never) | JoinedArray<Earlier, Later, Exclude<Arrays, Replacing>, M>
      : B
    : MergedMembers<A, B, M>

type Replacing = 'replace' | undefined

/** One array for all the ways in which `Arrays` may keep the items of both. */
type JoinedArray<Earlier, Later, Arrays, M extends Mode> = [Arrays] extends [never]
  ? never
  : (Earlier | Later | ([Arrays] extends ['concat' | 'union'] ? never : MergedItem<Earlier, Later, M>))[]

/** An item that was merged with its partner, unless both are of one type. */
type MergedItem<A, B, M extends Mode> = [A, B] extends [B, A] ? never : MergedValue<A, B, M>

/** Whether `B` is in the result already, as `Earlier` may be missing, and `A` would only repeat it. */
type IsDuplicate<Earlier, A, B> = undefined extends Earlier
  ? [keyof A, keyof B, A, B] extends [keyof B, keyof A, B, A]
    ? true
    : false
  : false

/** The value under a key that both declare. It is a conditional type because hovers would show a union by its name. */
type SharedKeyValue<A, B, K, M extends Mode, OptionalInB> = K extends keyof A & keyof B
  ? [K, AddsNothing<A[K], Required<B>[K], M>] extends [OptionalInB, true]
    ? A[K]
    :
        | MergedValue<A[K] | Missing<A, K>, Required<B>[K], M>
        | (K extends OptionalInB ? Required<A>[K] : string extends keyof B ? Required<A>[K] : never)
  : never

type HasAnyIndexSignature<A> = Empty extends Record<keyof A, 0> ? true : HasIndexSignature<A>

/** `undefined` if only an index signature of `A` covers the key, as a record may then have nothing under it. */
type Missing<A, K> = HasAnyIndexSignature<A> extends true ? (K extends NamedKeys<A> ? never : undefined) : never

/**
 * Whether a deep merge of `B` into `A` would only repeat `A`.
 *
 *     AddsNothing<{ host: string; port: number }, { host?: string; port?: number }, 'assignDeep'> // true
 */
type AddsNothing<A, B, M> = M extends 'assign'
  ? false
  : [IsMerged<A>, IsUnion<A>, Required<A>, Required<B>] extends [true, false, Required<B>, Required<A>]
    ? true
    : false

/**
 * Two objects as one. A key is optional only if neither is sure to have it. The last parameters are worked out once.
 *
 *     MergedObjects<{ a: 1; b?: 1 }, { b: 2; c?: 2 }, 'assign'> // { a: 1; b: 2; c?: 2 }
 */
type MergedObjects<A, B, M extends Mode, OptionalInA = OptionalKeys<A>, OptionalInB = OptionalKeys<B>> = Simplify<
  {
    -readonly [K in keyof A as K extends keyof B ? (K extends OptionalInA ? never : K) : K]: K extends keyof B
      ? SharedKeyValue<A, B, K, M, OptionalInB>
      : A[K]
  } & {
    -readonly [K in keyof B as K extends keyof A ? (K extends OptionalInA ? K : never) : K]: K extends keyof A
      ? SharedKeyValue<A, B, K, M, OptionalInB>
      : B[K]
  }
>

/** Whether a type is known to be a class's: by its private members, or as a built-in. */
type IsInstance<A> = A extends Primitive ? false : Simplify<A> extends A ? IsLeaf<A> : true

/** One source applied. In generic code the answer is that of a spread: the intersection. */
type Apply<A, B, M extends Mode> = ResultType<A | B, ExactApply<A, B, M>, SpreadPart<A> & SpreadPart<B>>

/** What a subject or a source adds to that intersection: nothing, if it is null or false. */
type SpreadPart<T> = ResultType<T, [T] extends [Primitive] ? unknown : T, T & object>

/**
 * An array or a Map after the entries of another. It keeps its type if they fit.
 *
 *     MergedCollection<number[], string[], 'assign'> // (number | string)[]
 */
type MergedCollection<A, B, M extends Mode> = [A, B] extends [readonly (infer Earlier)[], readonly (infer Later)[]]
  ? [Later] extends [Earlier]
    ? A
    : (Earlier | MergedValue<Earlier | undefined, Later, M>)[]
  : [A, B] extends [ReadonlyMap<infer Key, infer Earlier>, ReadonlyMap<infer LaterKey, infer Later>]
    ? [LaterKey, Later] extends [Key, Earlier]
      ? A
      : Map<Key | LaterKey, Earlier | MergedValue<Earlier | undefined, Later, M>>
    : A

/** A collection gets the source's entries. A function or an object gets its properties. */
type ExactApply<A, B, M extends Mode> = A extends Collection
  ? [A, B, M] extends [readonly unknown[], readonly unknown[], MergeByMode]
    ? MergedValue<A, B, M>
    : MergedCollection<A, B, M>
  : A extends AnyFunction
    ? A & PropertiesOf<B>
    : B extends unknown
      ? [keyof PropertiesOf<B>] extends [never]
        ? A
        : MergedObjects<A extends Primitive ? Empty : A, PropertiesOf<B>, M> extends infer Result
          ? // An instance keeps its class, private members and all, where the sources fit it.
            IsInstance<A> extends false
            ? Result
            : Result extends Simplify<A>
              ? keyof Result extends keyof A
                ? A
                : A & Simplify<Omit<Result, keyof A>>
              : Result
          : never
      : never

/**
 * A source that may be null or false, as `flag && { a: 1 }` is, may lack any of its keys.
 *
 *     Source<false | { a: 1 }> // { a?: 1 }
 */
type Source<S> = ResultType<
  S,
  [Extract<S, Primitive>] extends [never] ? S : MaybeEmpty<PropertiesOf<Exclude<S, Primitive>>>,
  S & object
>

/** `A` with the entries of `B` written over its own. */
export type Overwritten<A, B> = Apply<A, B, 'assign'>

/**
 * `T` after each of the sources in turn. An array of unknown length may be empty.
 *
 *     MergedAll<{ a: 1 }, [{ a: 2 }, null, { b: 3 }], 'assign'> // { a: 2; b: 3 }
 */
export type MergedAll<T, Sources extends readonly unknown[], M extends Mode> = ResultType<
  Sources,
  ExactMergedAll<T, Sources, M>,
  T
>

type ExactMergedAll<T, Sources extends readonly unknown[], M extends Mode> = Sources extends readonly []
  ? T
  : Sources extends readonly [infer First, ...infer Rest]
    ? ExactMergedAll<Apply<T, Source<First>, M>, Rest, M>
    : // Not `Sources[number]`, which the compiler expands at once, and endlessly if the sources are recursive types.
      Sources extends readonly (infer Each)[]
      ? Apply<T, Partial<NonNullable<Each>>, M>
      : never
