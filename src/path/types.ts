import type { AnyFunction, Empty, List, Primitive, Simplify, ValueOf } from '../internal/types.js'

/** A key, a list of keys, or text such as `a.b[0]["x.y"]`. */
export type Path = PropertyKey | readonly unknown[]

type Split<Text extends string> = Text extends `${infer Head}[${infer Rest}`
  ? [...(Head extends '' ? [] : Names<Head extends `${infer Bare}.` ? Bare : Head>), ...Bracket<Rest>]
  : Names<Text>

type Names<Text extends string> = Text extends `${infer Name}.${infer Rest}` ? [Name, ...Names<Rest>] : [Text]

type Bracket<Text extends string> = Text extends `"${infer Key}"]${infer Rest}`
  ? [Key, ...After<Rest>]
  : Text extends `'${infer Key}']${infer Rest}`
    ? [Key, ...After<Rest>]
    : Text extends `${infer Key}]${infer Rest}`
      ? [Key extends `${infer Index extends number}` ? Index : Key, ...After<Rest>]
      : [string]

type After<Text extends string> = Text extends '' ? [] : Split<Text extends `.${infer Rest}` ? Rest : Text>

/** The keys that a type spells out, as opposed to those of an index signature. */
type NamedKeys<T> = keyof { [K in keyof T as Empty extends Record<K, 0> ? never : K]: 0 }

/** The list of keys that a path stands for in `T`. Text that is not a literal has no known length. */
export type Steps<T, P> = P extends readonly unknown[]
  ? P
  : P extends string
    ? string extends P
      ? unknown[]
      : P extends NamedKeys<T>
        ? [P]
        : Split<P>
    : [P]

/** Marks a step that a member of a union does not have. */
type Absent = { readonly absent: unique symbol }

type Property<T, K> = K extends keyof T
  ? T[K] | (K extends NamedKeys<T> ? never : undefined)
  : K extends `${infer Index extends number}`
    ? Index extends keyof T
      ? Property<T, Index>
      : Absent
    : K extends number
      ? `${K}` extends keyof T
        ? T[`${K}`]
        : Absent
      : Absent

type Child<T, K> = T extends null | undefined
  ? Absent
  : T extends ReadonlyMap<infer Key, infer Value>
    ? K extends Key
      ? Value | undefined
      : Absent
    : T extends ReadonlySet<infer Member>
      ? K extends Member
        ? K | undefined
        : Absent
      : T extends List
        ? K extends number | `${number}`
          ? `${K}` extends keyof T
            ? T[`${K}`]
            : ValueOf<T> | undefined
          : Property<T, K>
        : Property<T, K>

type Step<T, K, C = Child<T, K>> = [C] extends [Absent] ? unknown : C extends Absent ? undefined : C

type Follow<T, L> = unknown extends T
  ? unknown
  : L extends readonly [infer K, ...infer Rest]
    ? Follow<Step<T, K>, Rest>
    : L extends readonly []
      ? T
      : unknown

/** The value at a path: with `undefined` where a step may be missing, and `unknown` where the type has no such path. */
export type At<T, P> = P extends unknown ? Follow<T, Steps<T, P>> : never

/** The value at a path, or the fallback in place of `undefined`. */
export type AtOr<T, P, F> = Exclude<At<T, P>, undefined> | (undefined extends At<T, P> ? F : never)

type Declared<T, K> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends List
      ? K extends number | `${number}`
        ? `${K}` extends keyof T
          ? T[`${K}`]
          : ValueOf<T>
        : Step<T, K>
      : K extends keyof T
        ? T[K]
        : Child<T, K>

type Slot<T, L> = unknown extends T
  ? unknown
  : L extends readonly [infer K, ...infer Rest]
    ? [Declared<NonNullable<T>, K>] extends [Absent]
      ? unknown
      : Slot<Exclude<Declared<NonNullable<T>, K>, Absent>, Rest>
    : L extends readonly []
      ? T
      : unknown

/**
 * What may be written at a path: its declared type, or anything where the type has no such path.
 * For a union of paths, the value has to fit them all.
 */
export type Settable<T, P> = string extends P
  ? unknown
  : (P extends unknown ? (value: Slot<T, Steps<T, P>>) => void : never) extends (value: infer V) => void
    ? V
    : never

type Build<L, V> = L extends readonly [infer K, ...infer Rest]
  ? K extends number
    ? Build<Rest, V>[]
    : { [P in K & PropertyKey]: Build<Rest, V> }
  : V

type Extend<T, L, V> = L extends readonly [infer K, ...infer Rest]
  ? T extends Primitive | AnyFunction
    ? Build<L, V>
    : T extends List | ReadonlyMap<unknown, unknown>
      ? T
      : K extends keyof T
        ? { [P in keyof T]: P extends K ? Extend<T[P], Rest, V> : T[P] }
        : Simplify<T & { [P in K & PropertyKey]: Build<Rest, V> }>
  : L extends readonly []
    ? V
    : T

/** A new property may be written again, so it is not held to its first literal. */
type Widened<V> = V extends string ? string : V extends number ? number : V extends boolean ? boolean : V

/** The subject after a write at a path: the same type, or with that path added if it was not declared. */
export type WithPath<T, P, V> = unknown extends Settable<T, P> ? Extend<T, Steps<T, P>, Widened<V>> : T

/** A path into each value, or a function of each entry. */
export type Selection<T, S> = S extends (...args: never[]) => infer R ? R : At<ValueOf<T>, S>
