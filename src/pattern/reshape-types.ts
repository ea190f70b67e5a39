import type { Folded } from '../copy/types.js'
import type { AnyFunction, Collection, Empty, Primitive, Simplify } from '../internal/types.js'
import type { At, Steps } from '../path/types.js'

/** Makes a value, or entries to merge in. Declared as a method, so that `value` may be annotated more narrowly. */
type Convert<V, T> = { call(value: V, key: string, subject: T, result: Record<string, unknown>): unknown }['call']

type Target<V, T> = PropertyKey | readonly PropertyKey[] | Convert<V, T> | StepMap<NonNullable<V>>

type StepMap<T> = { readonly [path: string]: Target<unknown, unknown> } & (unknown extends T
  ? unknown
  : T extends Collection | Primitive
    ? unknown
    : { readonly [K in keyof T]?: Target<Required<T>[K], T> })

/** A step of `reshape`: a path to keep, a list of steps, or a map from source paths to what becomes of their values. */
export type Step<T = unknown> = (keyof T & string) | (string & {}) | number | symbol | readonly Step<T>[] | StepMap<T>

/** A value inside objects and arrays for the keys `L`. */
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

type Whole = Primitive | AnyFunction | Collection | Date | RegExp | Error | { readonly [Symbol.toStringTag]: string }

/** What one entry of a map adds, where `V` is the value at its source path and `L` is that path. */
type Added<V, L, To> = To extends (...args: never[]) => infer R
  ? unknown extends R
    ? Record<string, unknown>
    : [R] extends [Whole]
      ? Nest<L, Exclude<R, undefined>, MayLack<V | R>>
      : [Extract<R, NonNullable<Whole> | null>] extends [never]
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
  : Folded<Empty, { [I in keyof S]: string extends S[I] ? Record<string, unknown> : OfStep<T, S[I]> }, 'assignDeep'>
