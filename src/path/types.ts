// The type of the value at a path, and the next steps that an editor suggests.
import type {
  AnyFunction,
  AsRecord,
  Empty,
  List,
  Pairs,
  ParameterType,
  Primitive,
  ResultType,
  ValueOf,
  Visit,
} from '../internal/types.js'

/** A key, an array of keys, or text such as `a.b[0]["x.y"]`. */
export type Path = PropertyKey | readonly unknown[]

/**
 * Parses a path string into its keys.
 *
 *     Split<'a.b[0]["x.y"]'> // ['a', 'b', 0, 'x.y']
 */
type Split<Text extends string> = Text extends `${infer Head}[${infer Rest}`
  ? [...(Head extends '' ? [] : SplitAtDots<Head extends `${infer Bare}.` ? Bare : Head>), ...Bracket<Rest>]
  : SplitAtDots<Text>

type SplitAtDots<Text extends string> = Text extends `${infer Name}.${infer Rest}`
  ? [Name, ...SplitAtDots<Rest>]
  : [Text]

type Bracket<Text extends string> = Text extends `"${infer Key}"]${infer Rest}`
  ? [Key, ...AfterBracket<Rest>]
  : Text extends `'${infer Key}']${infer Rest}`
    ? [Key, ...AfterBracket<Rest>]
    : Text extends `${infer Key}]${infer Rest}`
      ? [Key extends `${infer Index extends number}` ? Index : Key, ...AfterBracket<Rest>]
      : [string]

type AfterBracket<Text extends string> = Text extends '' ? [] : Split<Text extends `.${infer Rest}` ? Rest : Text>

/** The keys that a type declares by name, as opposed to those of an index signature. */
export type NamedKeys<T> = keyof { [K in keyof T as Empty extends Record<K, 0> ? never : K]: 0 }

/**
 * The keys of a path in `T`. For a `string` that is not a literal type, their number is unknown.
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

// A step returns its value in a tuple, so that it differs from `Absent` even when the value is a type parameter.

/** Marks a step that a member of a union does not have. */
export type Absent = 'absent'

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
export type Child<T, K> = T extends null | undefined
  ? Absent
  : T extends Pairs<unknown>
    ? Property<K extends keyof T ? T : AsRecord<T>, K>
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
export type FoundValue<C, Missing> = [C] extends [Absent] ? unknown : C extends [infer Value] ? Value : Missing

type Follow<T, L> = L extends readonly [infer K, ...infer Rest]
  ? unknown extends T
    ? unknown
    : Follow<FoundValue<Child<T, K>, undefined>, Rest>
  : L extends readonly []
    ? T
    : unknown

type ExactAt<T, P> = P extends unknown ? Follow<T, Steps<T, P>> : never

/** In generic code: what the constraint of `T` has at the path, and `T[P]` if the path is one key. */
type GenericAt<T, P, Self = T> = (T extends unknown ? ResultType<T, ExactAt<T, P>, ExactAt<T, P>> : never) &
  ResultType<P, P extends Compound ? unknown : string extends P ? unknown : Self[P & keyof Self], Self[P & keyof Self]>

type Compound = readonly unknown[] | `${string}${'.' | '['}${string}`

/**
 * The value at a path: with `undefined` where a step may be missing, and `unknown` where the type has no such path.
 *
 *     At<{ lines: { sku: string }[] }, 'lines[0].sku'> // string | undefined
 */
export type At<T, P> = ResultType<T | P, ExactAt<T, P>, GenericAt<T, P>>

type GenericAtOr<T, P> = At<T, P> &
  (T extends unknown ? ResultType<T, Exclude<ExactAt<T, P>, undefined>, unknown> : never) &
  (NonNullable<unknown> | null)

/** The value at a path, or the fallback in place of `undefined`. */
export type AtOr<T, P, F> = ResultType<
  At<T, P>,
  Exclude<At<T, P>, undefined> | (undefined extends At<T, P> ? F : never),
  GenericAtOr<T, P> | F
>

/** The keys to suggest as the next step. */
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
 *     WithoutLastStep<'lines[0].sk'> // 'lines[0]'
 */
type WithoutLastStep<Text extends string, Done extends string = ''> = Text extends `${infer Head}.${infer Rest}`
  ? WithoutLastStep<Rest, Done extends '' ? Head : `${Done}.${Head}`>
  : Text extends `${infer Head}[${'' | number}`
    ? Done extends ''
      ? Head
      : `${Done}.${Head}`
    : Done

/** Appends each key `K` to the path string `Done`. */
type AppendStep<Done extends string, K> = K extends string | number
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

/** The paths that go one step further than the text `Done`. */
export type SuggestedAfter<T, Done extends string> = AppendStep<Done, NextKeys<Done extends '' ? T : ExactAt<T, Done>>>

/**
 * The paths that differ from `P` in the last step alone. Only one object is looked at, so `T` may be recursive.
 *
 *     Suggested<{ db: { host: string; port: number } }, 'db.'> // 'db.host' | 'db.port'
 */
export type Suggested<T, P> = P extends string
  ? string extends P
    ? never
    : SuggestedAfter<T, WithoutLastStep<P>>
  : P extends readonly [...infer Done, unknown]
    ? readonly [...Done, NextKeys<Follow<T, Done>>]
    : never

/**
 * A parameter that takes any `Given`, and makes editors suggest the `Choices`. `Empty` keeps them from suggesting the
 * unfinished text too. Make it a required parameter: beside `undefined`, a union is inferred a member at a time.
 */
type Suggesting<Given, Choices> = ParameterType<Given, (NoInfer<Given> & Empty) | NoInfer<Choices>, Given>

/**
 * A parameter that takes any path `P`, and makes editors suggest the next step in `T`.
 *
 *     declare function read<T, const P extends Path>(subject: T, path: PathIn<T, P>): At<T, P>
 */
export type PathIn<T, P> = Suggesting<P, Suggested<T, P>>

/** `PathIn` for a rest parameter. */
export type PathsIn<T, L extends readonly unknown[]> = { [I in keyof L]: PathIn<T, L[I]> }

/** A parameter that takes any key `K`, and makes editors suggest the keys of `T`. */
export type KeyIn<T, K> = Suggesting<K, SuggestedAfter<T, ''>>

/** A parameter that takes any path into the values of `T`, or a function of each entry. */
export type Selector<T, P> = PathIn<ValueOf<T>, P> | (Path & Empty) | Visit<T>
