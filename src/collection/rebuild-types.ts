// The result types of the functions that use `rebuild.ts`. `Above` is a tuple with one item for each level passed.
import type {
  Collection,
  Mapped,
  MaybeEmpty,
  Omitted,
  Primitive,
  ResultType,
  Selected,
  ValueOf,
} from '../internal/types.js'
import type { AnyArray, IsAtDepth, IsEntered, IsRuntimeDepth } from '../nested/leaf-types.js'

/** The collections that are entered, beside plain objects. */
export type RebuiltCollection = AnyArray | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** With a depth of -1 the levels are not counted, so that a recursive type maps to a recursive type. */
export type NextLevel<Above extends unknown[], D> = D extends -1 ? Above : [...Above, 0]

/** The keys that `compare` gets: strings, or the keys of a Map or a Set that is the subject. */
export type SortedKey<T> = T extends ReadonlyMap<infer K, unknown> ? K : T extends ReadonlySet<infer K> ? K : string

/** What `sortKeys` returns: the same type, as a plain collection that can be written to. */
export type SortedKeys<T> = ResultType<T, unknown extends T ? unknown : ExactSorted<T>, T>

type ExactSorted<T> = [Extract<T, Primitive>] extends [never]
  ? Copied<T>
  : [T] extends [string]
    ? string[]
    : MaybeEmpty<Copied<Exclude<T, Primitive>>>

type Copied<T> = T extends readonly unknown[]
  ? { -readonly [K in keyof T]: T[K] }
  : T extends Collection
    ? Mapped<T, ValueOf<T>>
    : { -readonly [K in keyof T]: T[K] }

/** `Keys` is the array of keys that are omitted, or `undefined` if a test decides. */
type OmittedHere<T, Keys> = Keys extends readonly unknown[] ? Omitted<T, Keys> : Selected<T>

type OmittedValue<V, Keys, D, Above extends unknown[]> = unknown extends V
  ? V
  : IsAtDepth<Above, D> extends true
    ? V
    : V extends unknown
      ?
          | (true extends IsEntered<V, RebuiltCollection> ? OmittedEntries<V, Keys, D, NextLevel<Above, D>> : never)
          | (false extends IsEntered<V, RebuiltCollection> ? V : never)
      : never

type OmittedEntries<T, Keys, D, Above extends unknown[]> = T extends readonly unknown[]
  ? OmittedValue<T[number], Keys, D, Above>[]
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, OmittedValue<V, Keys, D, Above>>
    : T extends ReadonlySet<infer V>
      ? Set<OmittedValue<V, Keys, D, Above>>
      : OmittedHere<T, Keys> extends infer Left
        ? { [K in keyof Left]: OmittedValue<Left[K], Keys, D, Above> }
        : never

/**
 * What `omit` returns with a depth. If the depth is known only at run time, any nested key may be there or not.
 *
 *     DeepOmitted<{ users: { id: 1; pin: 2 }[] }, ['pin'], -1> // { users: { id: 1 }[] }
 */
export type DeepOmitted<T, Keys, D> = ResultType<
  T,
  unknown extends T
    ? unknown
    : true extends IsRuntimeDepth<D>
      ? OmittedEntries<T, Keys extends readonly (infer Key)[] ? Key[] : Keys, -1, []>
      : OmittedEntries<T, Keys, D, []>,
  object
>
