import type { Collection, Mapped, Primitive, ResultType } from '../internal/types.js'
import type { AnyArray, DeepContents, IsAtDepth, IsEntered, IsRuntimeDepth } from './leaf-types.js'

/** The collections that `mapDeep` enters. */
type MappedCollection = AnyArray | ReadonlyMap<unknown, unknown>

type ContentsOf<T, D> =
  true extends IsRuntimeDepth<D> ? { key: unknown; leaf: unknown } : DeepContents<T, MappedCollection, D>

/** The callback of `mapDeep`. The path ends in the key. */
export type LeafMapper<T, D, R> = (
  value: ContentsOf<T, D>['leaf'],
  key: ContentsOf<T, D>['key'],
  path: ContentsOf<T, D>['key'][],
) => R

/** Without a depth the levels are not counted, so that a recursive type maps to a recursive type. */
type Below<Above extends unknown[], D> = D extends -1 ? Above : [...Above, 0]

type MappedValue<V, D, R, Above extends unknown[]> = unknown extends V
  ? unknown
  : IsAtDepth<Above, D> extends true
    ? R
    : V extends unknown
      ?
          | (true extends IsEntered<V, MappedCollection> ? MappedEntries<V, D, R, Below<Above, D>> : never)
          | (false extends IsEntered<V, MappedCollection> ? R : never)
      : never

type MappedEntries<T, D, R, Above extends unknown[]> = T extends readonly unknown[]
  ? T[number][] extends T
    ? MappedValue<T[number], D, R, Above>[]
    : { -readonly [K in keyof T]: MappedValue<T[K], D, R, Above> }
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, MappedValue<V, D, R, Above>>
    : T extends ReadonlySet<infer V>
      ? Set<MappedValue<V, D, R, Above>>
      : T extends Collection | Primitive
        ? Mapped<T, R>
        : { -readonly [K in keyof T]: K extends symbol ? T[K] : MappedValue<Required<T>[K], D, R, Above> }

/**
 * What `mapDeep` returns: the same nesting, with leaves of type `R`.
 *
 * `DeepMapped<{ a: { b: Date[] } }, -1, string>` is `{ a: { b: string[] } }`.
 */
export type DeepMapped<T, D, R> = ResultType<T, ExactDeepMapped<T, D, R>, Mapped<T, unknown>>

type ExactDeepMapped<T, D, R> = unknown extends T
  ? unknown
  : true extends IsRuntimeDepth<D>
    ? Mapped<T, unknown>
    : MappedEntries<T, D, R, []>
