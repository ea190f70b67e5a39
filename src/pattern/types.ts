import type { BuiltinObject, IsLeaf, Primitive, Simplify, TypedArray, ValueOf } from '../internal/types.js'
import type { Predicate, StandardSchema, TestMark, ValueFunction } from '../rule/types.js'

/** What an array pattern applies to. A Map has all the members of a ReadonlySet, and is told apart by `get`. */
type ItemCollection = readonly unknown[] | (ReadonlySet<unknown> & { get?: never }) | TypedArray

/** Looks like a `T`, with values, RegExps, callbacks and schemas as its leaves. It may name other keys too. */
export type Pattern<T = unknown> = Primitive | WholePattern<T>

/** What `match` and `extract` take: any pattern but a bare primitive. */
export type WholePattern<T = unknown> = BuiltinObject | StandardSchema | ValueFunction<T> | Branch<T>

/** One array type and one object type for a whole union. With more, a callback's parameters would get no type. */
type Branch<T> =
  | ArrayPattern<ItemType<T>>
  | ([Extract<T, ItemCollection>] extends [never]
      ? FieldsOf<Extract<T, object>>
      : [Exclude<T, ItemCollection | Primitive>] extends [never]
        ? { readonly [index: number]: Pattern<ItemType<T>>; readonly length?: Pattern<number> }
        : FieldsOf<Exclude<T, ItemCollection | Primitive>>)

/** Not an array type, whose methods would clash with function leaves under keys such as `at` and `values`. */
type ArrayPattern<T> = object & { readonly [index: number]: Pattern<T>; readonly length: number }

type FieldsOf<T> = [T] extends [never]
  ? PatternFields
  : [T] extends [ReadonlyMap<unknown, infer V>]
    ? { readonly [key: string]: Pattern<V> }
    : { readonly [K in KeyOfAny<T>]?: Pattern<ChildType<T, K>> } & PatternFields

type KeyOfAny<T> = T extends unknown ? keyof T : never

interface PatternFields {
  readonly [key: string]: Pattern
}

export type KeyTest = { call(key: string, value: unknown, subject: unknown): unknown }['call']

declare const keyed: unique symbol

/** What `keyed` returns, to spread into a pattern. */
export type Keyed = { readonly [keyed]: true }

/** The type of `T` under a pattern's key. */
type ChildType<T, K, C = Candidates<T, K>> = [C] extends [never] ? unknown : C

type Candidates<T, K> = T extends ReadonlyMap<unknown, infer V> ? V : K extends keyof T ? Required<T>[K] : never

type ItemType<T> = [Extract<T, ItemCollection>] extends [never] ? unknown : ValueOf<Extract<T, ItemCollection>>

/** The members of `T` that can be a `V`. */
type Fitting<T, V> = unknown extends V ? T : unknown extends T ? V : T & V

/** Other keys are in the result when the pattern has computed ones. */
type OtherKeys<P> = P extends Keyed
  ? Record<string, unknown>
  : string extends keyof P
    ? Record<string, unknown>
    : unknown

type NamedKey<K> = K extends symbol ? never : string extends K ? never : K

type MatchedByLeaf<T, P> =
  P extends TestMark<infer V>
    ? Fitting<T, V>
    : P extends StandardSchema<infer Input, unknown>
      ? Fitting<T, Input>
      : P extends RegExp
        ? Fitting<T, string | number | boolean>
        : P extends Primitive
          ? Fitting<T, P>
          : T

/** The members of `P` that are leaves. */
type LeafIn<P> = P extends unknown ? (P extends StandardSchema ? P : IsLeaf<P> extends true ? P : never) : never

/**
 * The part of a `T` that the pattern `P` covers when all of it fits.
 *
 *     MatchedPart<{ id: number; body: string }, { id: 7 }> // { id: 7 }
 */
export type MatchedPart<T, P> =
  P extends LeafIn<P>
    ? MatchedByLeaf<T, P>
    : P extends readonly unknown[]
      ? { -readonly [I in keyof P]: MatchedPart<ItemType<T>, P[I]> }
      : [T] extends [ReadonlyMap<infer K, infer V>]
        ? Map<K, MatchedPart<V, P[keyof P]>>
        : Simplify<{ -readonly [K in keyof P as NamedKey<K>]: MatchedPart<ChildType<T, K>, P[K]> } & OtherKeys<P>>

/**
 * What the pattern `P` keeps of a `T`.
 *
 *     Extracted<{ id: number; body: string }, { body: (text: string) => number }> // { body?: number }
 */
export type Extracted<T, P> = P extends TestMark | StandardSchema
  ? MatchedByLeaf<T, P>
  : P extends (...args: never[]) => infer R
    ? Exclude<R, undefined>
    : P extends LeafIn<P>
      ? MatchedByLeaf<T, P>
      : P extends readonly unknown[]
        ? [T] extends [ReadonlySet<unknown>]
          ? Set<Extracted<ItemType<T>, P[number]>>
          : Extracted<ItemType<T>, P[number]>[]
        : [T] extends [ReadonlyMap<infer K, infer V>]
          ? Map<K, Extracted<V, P[keyof P]>>
          : Simplify<{ -readonly [K in keyof P as NamedKey<K>]?: Extracted<ChildType<T, K>, P[K]> } & OtherKeys<P>>

type PartOf<M> =
  M extends LeafIn<M>
    ? M
    : M extends readonly (infer E)[]
      ? E[]
      : M extends object
        ? { [K in keyof M]?: PartOf<M[K]> }
        : M

/** The result of a pattern that fits, where `M` is the data that it covered. */
export interface Matched<M = unknown> {
  /** Whether all of the pattern fits. */
  match: true
  /** The count of leaves that fit. */
  total: number
  /** The data that those leaves matched. */
  matches: M
  /** The named captures. */
  groups: Record<string, unknown>
}

/** What `match` returns. `matches` is complete only if `match` is true. */
export type MatchResult<M = unknown> =
  Matched<M> | { match: false; total: number; matches: PartOf<M>; groups: Record<string, unknown> }

/** A sequence that `matchSequence` found. */
export interface SequenceMatch<T = unknown, P extends readonly unknown[] = readonly unknown[]>
  extends Matched<{ -readonly [I in keyof P]: MatchedPart<T, P[I]> }> {
  /** The index of the first item of the sequence. */
  index: number
}

/** How `extract` reads a pattern. */
export interface ExtractOptions {
  /** Compiles a computed key `[fn]` from its source text. Never set it for a pattern that you did not write. */
  functions?: boolean
}

/** Makes a leaf that captures the value under the name `group`, if there is one. */
export type ReadyLeaf<V> = (group?: string) => Predicate & TestMark<V>

export interface ReadyPatterns {
  /** Any value that is there, even `null` or `undefined`. */
  readonly any: ReadyLeaf<unknown>
  /** A finite number, a BigInt, or a decimal number as text. */
  readonly anyNumber: ReadyLeaf<number | bigint | string>
  /** A whole number, a BigInt, or digits with an optional sign. */
  readonly integer: ReadyLeaf<number | bigint | string>
  /** An absolute URL with a host, in any scheme. */
  readonly url: ReadyLeaf<string>
  /** An address with a dot in its domain, of at most 254 characters. */
  readonly email: ReadyLeaf<string>
  /** A UUID of any version, in either case. */
  readonly uuid: ReadyLeaf<string>
  /** A day that exists, as `2024-02-29`, with an optional time and zone. */
  readonly isoDate: ReadyLeaf<string>
}
