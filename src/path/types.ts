import type { AnyFunction, Empty, Gives, List, Primitive, Simplify, Takes, ValueOf, Visit } from '../internal/types.js'

/** A key, a list of keys, or text such as `a.b[0]["x.y"]`. */
export type Path = PropertyKey | readonly unknown[]

/**
 * The keys that a text spells.
 *
 *     Split<'a.b[0]["x.y"]'> // ['a', 'b', 0, 'x.y']
 */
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

/**
 * The list of keys that a path stands for in `T`. Text that is not a literal has no known length.
 *
 *     Steps<{ 'a.b': 1 }, 'a.b'> // ['a.b']
 *     Steps<{ a: { b: 1 } }, 'a.b'> // ['a', 'b']
 */
export type Steps<T, P> = P extends readonly unknown[]
  ? P
  : P extends string
    ? string extends P
      ? unknown[]
      : P extends NamedKeys<T>
        ? [P]
        : Split<P>
    : [P]

// A step gives its value in a tuple, so that it is told from `Absent` even when the value is a type parameter.

/** Marks a step that a member of a union does not have. */
type Absent = 'absent'

type Property<T, K> = K extends keyof T
  ? [T[K] | (K extends NamedKeys<T> ? never : undefined)]
  : K extends `${infer Index extends number}`
    ? Index extends keyof T
      ? Property<T, Index>
      : Absent
    : K extends number
      ? `${K}` extends keyof T
        ? [T[`${K}`]]
        : Absent
      : Absent

/**
 * What each member of `T` holds under a key.
 *
 *     Child<{ id: number } | string[] | null, 0> // 'absent' | [string | undefined]
 */
type Child<T, K> = T extends null | undefined
  ? Absent
  : T extends ReadonlyMap<infer Key, infer Value>
    ? K extends Key
      ? [Value | undefined]
      : Absent
    : T extends ReadonlySet<infer Member>
      ? K extends Member
        ? [K | undefined]
        : Absent
      : T extends List
        ? K extends number | `${number}`
          ? `${K}` extends keyof T
            ? [T[`${K}`]]
            : [ValueOf<T> | undefined]
          : Property<T, K>
        : Property<T, K>

/** The values that a step found, with `Missing` for the members that lack it, or `unknown` if all do. */
type Found<C, Missing> = [C] extends [Absent] ? unknown : C extends [infer Value] ? Value : Missing

type Follow<T, L> = L extends readonly [infer K, ...infer Rest]
  ? unknown extends T
    ? unknown
    : Follow<Found<Child<T, K>, undefined>, Rest>
  : L extends readonly []
    ? T
    : unknown

type ExactAt<T, P> = P extends unknown ? Follow<T, Steps<T, P>> : never

/** In generic code: what the constraint of `T` has at the path, and `T[P]` if the path is one key. */
type PlainAt<T, P, Self = T> = (T extends unknown ? Gives<T, ExactAt<T, P>, ExactAt<T, P>> : never) &
  Gives<P, P extends Compound ? unknown : string extends P ? unknown : Self[P & keyof Self], Self[P & keyof Self]>

type Compound = readonly unknown[] | `${string}${'.' | '['}${string}`

/**
 * The value at a path: with `undefined` where a step may be missing, and `unknown` where the type has no such path.
 *
 *     At<{ lines: { sku: string }[] }, 'lines[0].sku'> // string | undefined
 */
export type At<T, P> = Gives<T | P, ExactAt<T, P>, PlainAt<T, P>>

type PlainAtOr<T, P> = At<T, P> &
  (T extends unknown ? Gives<T, Exclude<ExactAt<T, P>, undefined>, unknown> : never) &
  (NonNullable<unknown> | null)

/** The value at a path, or the fallback in place of `undefined`. */
export type AtOr<T, P, F> = Gives<
  At<T, P>,
  Exclude<At<T, P>, undefined> | (undefined extends At<T, P> ? F : never),
  PlainAtOr<T, P> | F
>

/** Like `Child`, for a write: an item of a list, a Map or a record is taken to be there. */
type Declared<T, K> = T extends null | undefined
  ? Absent
  : T extends ReadonlyMap<unknown, infer Value>
    ? [Value]
    : T extends List
      ? K extends number | `${number}`
        ? `${K}` extends keyof T
          ? [T[`${K}`]]
          : [ValueOf<T>]
        : [Found<Child<T, K>, undefined>]
      : K extends keyof T
        ? [T[K]]
        : Child<T, K>

type Slot<T, L> = L extends readonly [infer K, ...infer Rest]
  ? unknown extends T
    ? unknown
    : Slot<Found<Declared<T, K>, never>, Rest>
  : L extends readonly []
    ? T
    : unknown

type ExactSettable<T, P> = string extends P
  ? unknown
  : (P extends unknown ? (value: Slot<T, Steps<T, P>>) => void : never) extends (value: infer V) => void
    ? V
    : never

type PlainSlot<T, L> = L extends readonly [infer K, ...infer Rest] ? PlainSlot<T[K & keyof T], Rest> : T

/**
 * What may be written at a path: its declared type, or anything where the type has no such path.
 * For a union of paths, the value has to fit them all.
 *
 *     Settable<{ id: number; name: string }, 'id'> // number
 *     Settable<{ id: number; name: string }, 'id' | 'name'> // never
 */
export type Settable<T, P> = Takes<
  T | P,
  ExactSettable<T, P>,
  ExactSettable<T, P> | T[P & keyof T] | PlainSlot<T, Steps<Empty, P>>
>

/**
 * What a write makes where there is nothing.
 *
 *     Build<['tags', 0], string> // { tags: string[] }
 */
type Build<L, V> = L extends readonly [infer K, ...infer Rest]
  ? K extends number
    ? Build<Rest, V>[]
    : { [P in K & PropertyKey]: Build<Rest, V> }
  : V

/**
 * `T` with a path that it does not declare.
 *
 *     Extend<{ a: { x: 1 } }, ['a', 'y'], string> // { a: { x: 1; y: string } }
 */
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

/** Whether a path goes on inside an item of a list. Whoever names an item knows that the list is there. */
type EntersItem<L> = L extends readonly [number | `${number}`, unknown, ...unknown[]]
  ? true
  : L extends readonly [unknown, ...infer Rest]
    ? EntersItem<Rest>
    : false

/** Whether `T` may be missing, so that a write at `L` inside it makes an object that lacks some of its keys. */
type IsMadeShort<T, L> = [Extract<T, Primitive>] extends [never]
  ? false
  : EntersItem<L> extends true
    ? false
    : Build<L, never> extends T
      ? false
      : true

/**
 * Whether a write at a declared path may leave something that is no longer a `T`.
 *
 *     MayBreak<{ pool?: { min: number; max: number } }, ['pool', 'max']> // true
 *     MayBreak<{ log?: { level: string } }, ['log', 'level']> // false
 */
type MayBreak<T, L> = L extends readonly [infer K, ...infer Rest]
  ? IsMadeShort<T, L> extends true
    ? true
    : MayBreak<Found<Declared<T, K>, never>, Rest>
  : false

/**
 * `T` after a write at a declared path. Below a step that may be missing, only the keys on the path are sure.
 *
 *     Rebuilt<{ pool?: { min: number; max: number } }, ['pool', 'max']> // { pool: { min?: number; max: number } }
 */
type Rebuilt<T, L, IsNew = false> = L extends readonly [infer K, ...infer Rest]
  ? RebuiltEach<Exclude<T, Primitive>, K, Rest, IsNew extends true ? true : IsMadeShort<T, L>>
  : T

type RebuiltEach<T, K, Rest extends unknown[], IsNew> =
  T extends ReadonlyMap<infer Key, infer Value>
    ?
        | Map<Key, Value | Rebuilt<Value, Rest, IsNew>>
        | (IsNew extends true ? Build<[K, ...Rest], Slot<Value, Rest>> : never)
    : T extends readonly unknown[]
      ? { [I in keyof T]: T[I] | Rebuilt<T[I], Rest, IsNew> }
      : K extends NamedKeys<T>
        ? Simplify<
            (IsNew extends true ? Partial<Omit<T, K & keyof T>> : Omit<T, K & keyof T>) & {
              [P in K & keyof T]: Rebuilt<T[P], Rest, IsNew>
            }
          >
        : K extends keyof T
          ? { [P in keyof T]: T[P] | Rebuilt<T[P], Rest, IsNew> }
          : T

type Written<T, P, V> =
  unknown extends ExactSettable<T, P>
    ? Extend<T, Steps<T, P>, Widened<V>>
    : P extends unknown
      ? MayBreak<T, Steps<T, P>> extends true
        ? Rebuilt<T, Steps<T, P>>
        : T
      : never

/** The subject after a write at a path: the same type, unless the path is new or makes an object that lacks keys. */
export type WithPath<T, P, V> = Gives<ExactSettable<T, P>, Written<T, P, V>, T>

/** The keys to offer as the next step. */
type NextKeys<T> = T extends Primitive | AnyFunction
  ? never
  : T extends ReadonlyMap<infer Key, unknown>
    ? Key & (string | number)
    : T extends List
      ? (keyof T & `${number}`) | 0 | 'length'
      : T extends ReadonlySet<unknown>
        ? never
        : keyof T & (string | number)

/**
 * A text without its last step, which is still being typed.
 *
 *     Finished<'lines[0].sk'> // 'lines[0]'
 */
type Finished<Text extends string, Done extends string = ''> = Text extends `${infer Head}.${infer Rest}`
  ? Finished<Rest, Done extends '' ? Head : `${Done}.${Head}`>
  : Text extends `${infer Head}[${'' | number}`
    ? Done extends ''
      ? Head
      : `${Done}.${Head}`
    : Done

/** Each key as a step after the text `Done`. */
type Spelt<Done extends string, K> = K extends string | number
  ? Empty extends Record<K, 0>
    ? never
    : Done extends ''
      ? `${K}`
      : K extends number
        ? `${Done}[${K}]` | `${Done}.${K}`
        : K extends `${string}${'.' | '[' | ']'}${string}`
          ? `${Done}["${K}"]`
          : `${Done}.${K}`
  : never

type OfferedAfter<T, Done extends string> = Spelt<Done, NextKeys<Done extends '' ? T : ExactAt<T, Done>>>

/**
 * The paths that differ from `P` in the last step alone. Only one object is looked at, so `T` may be recursive.
 *
 *     Offered<{ db: { host: string; port: number } }, 'db.'> // 'db.host' | 'db.port'
 */
type Offered<T, P> = P extends string
  ? string extends P
    ? never
    : OfferedAfter<T, Finished<P>>
  : P extends readonly [...infer Done, unknown]
    ? readonly [...Done, NextKeys<Follow<T, Done>>]
    : never

/**
 * A parameter that takes any `Given`, and makes editors offer the `Choices`. `Empty` keeps them from offering the
 * unfinished text too. Make it a required parameter: beside `undefined`, a union is inferred a member at a time.
 */
type Offering<Given, Choices> = Takes<Given, (NoInfer<Given> & Empty) | NoInfer<Choices>, Given>

/**
 * A parameter that takes any path `P`, and makes editors offer the next step in `T`.
 *
 *     declare function read<T, const P extends Path>(subject: T, path: PathIn<T, P>): At<T, P>
 */
export type PathIn<T, P> = Offering<P, Offered<T, P>>

/** `PathIn` for a rest parameter. */
export type PathsIn<T, L extends readonly unknown[]> = { [I in keyof L]: PathIn<T, L[I]> }

/** A parameter that takes any key `K`, and makes editors offer the keys of `T`. */
export type KeyIn<T, K> = Offering<K, OfferedAfter<T, ''>>

/** A parameter that takes any path into the values of `T`, or a function of each entry. */
export type Selector<T, P> = PathIn<ValueOf<T>, P> | (Path & Empty) | Visit<T>
