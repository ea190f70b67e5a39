import type { MergedAll } from '../copy/types.js'
import type { AnyFunction, Collection, Empty, IsLeaf, ParameterType, Primitive, Simplify } from '../internal/types.js'
import type { At, PathsIn, Steps } from '../path/types.js'

/** A callback in a step. It is declared as a method, so that users can give `value` a narrower type. */
type Convert<V, T> = { call(value: V, key: string, subject: T, result: Record<string, unknown>): unknown }['call']

type Target<V, T> = PropertyKey | readonly PropertyKey[] | Convert<V, T> | StepMap<NonNullable<V>>

type KeyMap<T> = unknown extends T
  ? unknown
  : T extends Collection | Primitive
    ? unknown
    : { readonly [K in keyof T]?: Target<Required<T>[K], T> }

type StepMap<T> = { readonly [path: string]: Target<unknown, unknown> } & ParameterType<T, KeyMap<T>, unknown>

/** A step of `reshape`: a path to keep, an array of steps, or a map from source paths to what becomes of their values. */
export type Step<T = unknown> = (keyof T & string) | (string & {}) | number | symbol | readonly Step<T>[] | StepMap<T>

/** The entries of a map under those of the texts `P` that have several steps. */
type PathMap<T, P extends string> = {
  readonly [K in Extract<P, `${string}${'.' | '['}${string}`>]?: Target<Exclude<At<T, K>, undefined>, T>
}

/** A step in which a function under one of the paths `P` gets the type of the value there. */
export type StepWith<T, P extends string> = PropertyKey | readonly Step<T>[] | (StepMap<T> & PathMap<T, P>)

/**
 * A rest parameter for the steps `S`. It infers the keys `P` of the maps, before their functions are typed. The second
 * member adds no steps, and makes editors offer the keys of a map.
 */
export type StepsIn<T, S extends readonly unknown[], P extends string> =
  | (PathsIn<T, S> & readonly (PropertyKey | object | { readonly [K in P]?: unknown })[])
  | readonly NoInfer<StepMap<T> & PathMap<T, P>>[]

/**
 * A value inside objects and arrays for the keys `L`.
 *
 *     Nest<['tags', 0], string, true> // { tags?: string[] }
 */
type Nest<L, V, MayLack> = L extends readonly [infer K, ...infer Rest]
  ? MayLack extends true
    ? { [P in K & PropertyKey]?: Inside<Rest, V> }
    : { [P in K & PropertyKey]: Inside<Rest, V> }
  : Record<string, unknown>

type Inside<L, V> = L extends readonly [infer K, ...infer Rest]
  ? K extends number
    ? Inside<Rest, V>[]
    : { [P in K & PropertyKey]: Inside<Rest, V> }
  : V

type MayLack<V> = undefined extends V ? true : false

type HasMethod<R> = true extends {
  [K in keyof R]: 0 extends 1 & R[K] ? false : R[K] extends AnyFunction ? true : false
}[keyof R]
  ? true
  : false

/**
 * Whether a callback's result is stored whole, and not merged in. A type does not say that it is a class, so one with
 * a method or a private member counts as one, unless it is an object type and not an interface.
 *
 *     IsStored<{ first: string }> // false
 *     IsStored<Money> // true
 */
type IsStored<R> = R extends unknown
  ? IsBuiltin<R> extends true
    ? true
    : R extends Record<string, unknown>
      ? false
      : Simplify<R> extends R
        ? HasMethod<R>
        : true
  : never

type IsBuiltin<R> = R extends Collection ? true : IsLeaf<R>

/**
 * The other possible type of a stored result. An interface with a method may still be a plain object, which is merged
 * in. A type with a private member is certainly a class.
 */
type IfMerged<R, IsOptional> =
  true extends IsBuiltin<R> ? unknown : Simplify<R> extends R ? (IsOptional extends true ? Partial<R> : R) : unknown

/**
 * What one entry of a map adds, where `V` is the value at its source path and `L` is that path.
 *
 *     Added<number, ['id'], 'user.id'> // { user: { id: number } }
 */
type Added<V, L, To> = To extends (...args: never[]) => infer R
  ? unknown extends R
    ? Record<string, unknown>
    : IsStored<R> extends true
      ? Nest<L, Exclude<R, undefined>, MayLack<V | R>> & IfMerged<Exclude<R, undefined>, MayLack<V | R>>
      : IsStored<Exclude<R, undefined>> extends false
        ? undefined extends V | R
          ? Partial<NonNullable<R>>
          : R
        : Record<string, unknown>
  : To extends PropertyKey | readonly unknown[]
    ? Nest<Steps<Empty, To>, V, MayLack<V>>
    : Nest<
        L,
        OfMap<unknown extends V ? V : NonNullable<V>, To>,
        null extends V ? true : Empty extends OfMap<V, To> ? true : false
      >

type OfMap<T, M> = {
  [P in keyof M]: (added: Added<At<T, P>, Steps<T, P>, M[P]>) => void
}[keyof M] extends (added: infer All) => void
  ? Simplify<All>
  : never

type OfStep<T, S> = S extends readonly unknown[]
  ? Reshaped<T, S>
  : S extends PropertyKey
    ? Nest<Steps<T, S>, At<T, S>, MayLack<At<T, S>>>
    : OfMap<T, S>

/** What `reshape` builds from a `T` in the steps `S`. */
export type Reshaped<T, S extends readonly unknown[]> = number extends S['length']
  ? Record<string, unknown>
  : MergedAll<Empty, { [I in keyof S]: string extends S[I] ? Record<string, unknown> : OfStep<T, S[I]> }, 'assignDeep'>
