// The types of what `where` returns.
import type { OfKind } from '../value/kind-types.js'
import type { NilOf, OfType, PathCertainty, TypeOfRule } from './infer.js'
import type { Passed } from './narrowing.js'
import type { Issue, TestMark } from './types.js'

/** A Standard Schema that converts nothing, and lets a `V` through. */
export interface Schema<V> extends TestMark<V> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'dotscore'
    readonly validate: (
      value: unknown,
    ) => { readonly value: V; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    /** Exists only in the types. */
    readonly types?: { readonly input: V; readonly output: V } | undefined
  }
}

/** A compiled rule that takes a `T`, and does not narrow it. What passes is a `V`. */
export interface SchemaPredicate<T = unknown, V = unknown> extends Schema<V> {
  (value: T, key?: unknown, subject?: unknown): boolean
}

/** A compiled rule that narrows. What passes is a `V`, and what fails keeps its type. */
export interface NarrowingPredicate<V> extends Schema<V> {
  <T>(value: T, key?: unknown, subject?: unknown): value is Passed<T, V>
}

/** A compiled kind, which narrows as `is` does. */
export interface KindPredicate<K> extends Schema<OfKind<unknown, K>> {
  <T>(value: T, key?: unknown, subject?: unknown): value is T & OfKind<T, K>
}

/**
 * Which of `null` and `undefined` are sure to pass a rule.
 *
 *     SureNil<{ any: ['null', RegExp] }> // null
 *     SureNil<['null', () => boolean]> // never
 */
type SureNil<R> = R extends 'nil' | 'null' | 'undefined' | '!null' | '!undefined'
  ? NilOf<OfType<R>>
  : R extends NarrowingPredicate<infer V> | KindPredicate<infer K>
    ? R extends KindPredicate<K>
      ? SureNil<K>
      : NilOf<V>
    : R extends { readonly type: infer Choices } | { readonly any: infer Choices }
      ? [keyof R] extends ['type'] | ['any']
        ? SureNilOfAny<Choices>
        : never
      : never

type SureNilOfAny<L> = L extends readonly [infer First, ...infer Rest]
  ? SureNil<First> | SureNilOfAny<Rest>
  : SureNil<L>

/**
 * Whether a rule can narrow. If its type includes `null`, the compiler removes `null` from the `else` branch, because
 * `null` cannot be marked. That is only right if `null` always passes. The same goes for `undefined`.
 */
export type Narrows<R, P extends PathCertainty, V = TypeOfRule<R, P>> = unknown extends V
  ? false
  : (R extends unknown ? ([NilOf<V>] extends [SureNil<R>] ? true : false) : never) extends true
    ? true
    : false

/** The predicate for the rule `R`, whose functions take a `T`. */
export type Compiled<R, T, P extends PathCertainty> =
  Narrows<R, P> extends true ? NarrowingPredicate<TypeOfRule<R, P>> : SchemaPredicate<T, TypeOfRule<R, P>>
