import type { Empty, IsLeaf, MatchingKeys, ResultType, Simplify } from '../internal/types.js'
import type { Path, Steps } from '../path/types.js'

/** A type of which any part may be missing, for a path that is known only at run time. */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? DeepPartial<T[number]>[]
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, DeepPartial<V>>
      : T extends ReadonlySet<unknown>
        ? T
        : IsLeaf<T> extends true
          ? T
          : { [K in keyof T]?: DeepPartial<T[K]> }

/** Whether a step can be many keys, as `string` does. */
type IsWide<K> = Empty extends Record<K & PropertyKey, 0> ? true : false

/** One of many values has lost the rest of the path. */
type Either<V, Rest> = Rest extends readonly [] ? V : V | Dropped<V, Rest>

type DroppedKey<T, K, Rest, Key = MatchingKeys<T, K | `${K & number}`>> = [Key] extends [never]
  ? // Only an index signature can have the key.
    string extends keyof T
    ? { [P in keyof T]: string extends P ? Either<T[P], Rest> : T[P] }
    : number extends keyof T
      ? { [P in keyof T]: number extends P ? Either<T[P], Rest> : T[P] }
      : T
  : Rest extends readonly []
    ? { [P in keyof T as P extends Key ? never : P]: T[P] }
    : { [P in keyof T]: P extends Key ? Dropped<T[P], Rest> : T[P] }

/** For a step that may be any key of `T`. */
type DroppedAny<T, Rest> = Rest extends readonly []
  ? string extends keyof T
    ? Simplify<
        { [P in keyof T as IsWide<P> extends true ? P : never]: T[P] } & {
          [P in keyof T as IsWide<P> extends true ? never : P]?: T[P]
        }
      >
    : Partial<T>
  : { [P in keyof T]: Either<T[P], Rest> }

/**
 * A type without the value at an array of keys.
 *
 * `Dropped<{ a: { b: 1; c: 2 } }, ['a', 'b']>` is `{ a: { c: 2 } }`.
 */
type Dropped<T, L> = unknown extends T
  ? T
  : L extends readonly [infer K, ...infer Rest]
    ? T extends readonly unknown[]
      ? Either<T[number], Rest>[]
      : T extends ReadonlyMap<infer Key, infer V>
        ? Map<Key, Either<V, Rest>>
        : T extends ReadonlySet<unknown>
          ? T
          : IsLeaf<T> extends true
            ? T
            : K extends unknown
              ? IsWide<K> extends true
                ? DroppedAny<T, Rest>
                : DroppedKey<T, K, Rest>
              : never
    : DeepPartial<T>

/** In text, a step that is not known may be several: the steps are known only as far as that one. */
type KnownSteps<L> = L extends readonly [infer K, ...infer Rest]
  ? string extends K
    ? unknown[]
    : [K, ...KnownSteps<Rest>]
  : L

type DroppedPath<T, Subject, P> = P extends string
  ? Dropped<T, KnownSteps<Steps<Subject, P>>>
  : Dropped<T, Steps<Subject, P>>

/**
 * What `withoutAt` returns for an array of paths.
 *
 * `Without<{ a: { b: 1; c: 2 }; d: 3 }, ['a.b', 'd']>` is `{ a: { c: 2 } }`.
 */
export type Without<T, L extends readonly Path[]> = ResultType<
  T,
  DroppedAll<T, L, T>,
  ResultType<L[number], GenericWithout<T, L>, Omit<T, L[number] & PropertyKey>>
>

/** In generic code, paths that are plain keys are left out as `Omit` does. */
type GenericWithout<T, L> = L extends readonly (infer K extends string)[]
  ? [string extends K ? K : Extract<K, `${string}${'.' | '['}${string}`>] extends [never]
    ? Omit<T, K>
    : object
  : object

type DroppedAll<T, L, Subject> = L extends readonly [infer P, ...infer Rest]
  ? DroppedAll<DroppedPath<T, Subject, P>, Rest, Subject>
  : L extends readonly []
    ? T
    : DeepPartial<T>
