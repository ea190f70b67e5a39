// The basic types: what the entries of a subject are, and which collection a function returns.
//
// Many types have two forms. `Exact...` is used when `T` is known. `Generic...` is a simpler form for generic code,
// where `T` is still a type parameter. `ResultType` and `ParameterType` choose between the two.

export type AnyFunction = (...args: never[]) => unknown

/** `NewableFunction` takes a class with a private constructor, but not one that can be called too, such as Date. */
export type AnyClass = NewableFunction | (abstract new (...args: never[]) => unknown)

export type TypedArray = ArrayBufferView & { readonly length: number; readonly [index: number]: number | bigint }

/** A subject whose entries are its elements. */
export type List = string | readonly unknown[] | TypedArray

/** A subject whose entries are not its properties. */
export type Collection = List | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** Headers, URLSearchParams or FormData, with values of type `V`. It is described by shape, to need no DOM types. */
export interface Pairs<V> {
  append(name: string, value: string): void
  get(name: string): V | null
  has(name: string): boolean
  forEach: AnyFunction
}

/** The entries of `Pairs` are typed as those of a record. Any other type stays as it is. */
export type AsRecord<T> = T extends Pairs<infer V> ? Record<string, V> : T

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** Objects whose content is not in their keys. Web platform ones are listed by members, to need no DOM types. */
export type BuiltinObject =
  | Date
  | RegExp
  | Error
  | ArrayBuffer
  | PromiseLike<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | { readonly href: string; toJSON(): string }
  | { append(name: string, value: string): void; has(name: string): boolean }
  | { readonly nodeType: number; cloneNode(): unknown }

/** A value whose properties deep functions do not enter. A type cannot tell a user's class from a plain object. */
export type Leaf = Primitive | AnyFunction | BuiltinObject

/**
 * Whether a type is a `Leaf`. Unlike `extends Leaf`, it needs more than a `name` and a `message` to see an Error.
 *
 *     IsLeaf<TypeError> // true
 *     IsLeaf<{ name: string; message: string }> // false
 */
export type IsLeaf<T> = T extends Leaf ? (T extends Error ? ('stack' extends keyof T ? true : false) : true) : false

/** Flattens an intersection or a mapped type, so that editors show its members. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {}

/**
 * A result that is `Exact` once `T` is known, and can be used as `Generic` while `T` is a type parameter.
 *
 *     type First<T extends unknown[]> = ResultType<T, T extends [infer Head] ? Head : undefined, T[number]>
 *
 * How it works: for a known `T` the test is always true, so the result is `Exact`. For a type parameter the compiler
 * cannot resolve the test, and uses the union of both branches without inferring `Known`. `Known` is then `unknown`, so
 * the first branch is `never`, and only `Generic` is left.
 */
export type ResultType<T, Exact, Generic> = [T, true] extends [unknown, infer Known]
  ? Known extends true
    ? Exact
    : never
  : Generic

/**
 * A parameter that is `Exact` once `T` is known, and accepts `Generic` while `T` is a type parameter.
 *
 *     declare function put<T>(subject: T, value: ParameterType<T, ValueOf<T>, T[keyof T]>): void
 *
 * How it works: for a known `T` the inner type is `false`, so the parameter is `Exact`. For a type parameter the test
 * stays unresolved, and an argument must fit each branch that the compiler thinks reachable. The test is built so that
 * only the `Generic` branch looks reachable.
 */
export type ParameterType<T, Exact, Generic> = [ResultType<T, T extends unknown ? false : false, true>] extends [true]
  ? Generic
  : Exact

// Each `Generic...` type below is tried with the constraint of `T`, so that `T extends Map<string, number>` is read as a
// Map. `Self` is the type parameter itself, as an object may have more keys than its constraint.

/**
 * The keys of a subject's entries, as callbacks get them: an object's numeric keys are text.
 *
 *     KeyOf<{ id: string; 404: string }> // 'id' | '404'
 */
export type KeyOf<T> = ResultType<T, ExactKey<AsRecord<T>>, GenericKey<T>>

type ExactKey<T> = unknown extends T
  ? unknown
  : T extends List
    ? number
    : T extends ReadonlyMap<infer K, unknown>
      ? K
      : T extends ReadonlySet<infer K>
        ? K
        : T extends object
          ? [keyof T] extends [never]
            ? string
            : KeyText<keyof T>
          : never

/**
 * Object keys as strings, without the symbols. Branded strings skip the template, which would drop the brand.
 *
 *     KeyText<'id' | 404> // 'id' | '404'
 *     KeyText<UserId> // UserId
 */
export type KeyText<K extends PropertyKey> =
  Empty extends Record<K, 0> ? (K & string) | `${K & number}` : `${K & (string | number)}`

type GenericKey<T, Self = T> = T extends Collection ? ResultType<T, ExactKey<T>, never> : keyof Self & string

/**
 * The values of a subject's entries.
 *
 *     ValueOf<{ id: number; note?: string }> // number | string
 */
export type ValueOf<T> = ResultType<T, ExactValue<AsRecord<T>>, GenericValue<T>>

type ExactValue<T> = unknown extends T
  ? unknown
  : T extends string
    ? string
    : T extends readonly unknown[] | TypedArray
      ? T[number]
      : T extends ReadonlyMap<unknown, infer V>
        ? V
        : T extends ReadonlySet<infer V>
          ? V
          : T extends object
            ? [keyof T] extends [never]
              ? unknown
              : Required<T>[keyof T & (string | number)]
            : never

type GenericValue<T, Self = T> = T extends Collection
  ? ResultType<T, T extends readonly unknown[] ? Self[number & keyof Self] : ExactValue<T>, never>
  : Self[keyof Self]

/** A parameter that takes one of a subject's values. */
export type SomeValue<T> = ParameterType<T, ValueOf<T>, ValueOf<T> | T[keyof T]>

/** A callback for each entry. */
export type Visit<T, R = unknown> = (value: ValueOf<T>, key: KeyOf<T>, subject: T) => R

/** A callback that narrows the entries that pass it. */
export type Guard<T, V extends ValueOf<T>> = (value: ValueOf<T>, key: KeyOf<T>, subject: T) => value is V

/** An object with no entries: the result for null and other primitives. The tuple keeps this name out of hovers. */
export type Empty = [Record<never, never>][0]

/** Whether a type has an index signature, and so no fixed set of keys. */
export type HasIndexSignature<T> = string extends keyof T ? true : number extends keyof T ? true : false

/** Whether a type is a union of several. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

/** The result `R` for a subject that may be null or undefined, in which case it is an object without keys. */
type OrEmpty<T, R> = unknown extends T ? unknown : [Extract<T, null | undefined>] extends [never] ? R : MaybeEmpty<R>

/**
 * `R`, or an object without keys.
 *
 *     MaybeEmpty<{ id: number }> // { id?: number }
 */
export type MaybeEmpty<R> = [R] extends [never]
  ? Empty
  : R extends Collection
    ? R | Empty
    : HasIndexSignature<R> extends true
      ? R
      : Partial<R>

/**
 * A collection of the same shape, with the same keys and values of type `R`.
 *
 *     Mapped<{ readonly id: number; note?: string }, boolean> // { id: boolean; note?: boolean }
 */
export type Mapped<T, R> = ResultType<T, OrEmpty<T, MappedEach<AsRecord<NonNullable<T>>, R>>, GenericMapped<T, R>>

type GenericMapped<T, R, Self = T> = T extends Collection
  ? ResultType<T, MappedEach<T, R>, never>
  : { [K in keyof Self]: R }

type MappedEach<T, R> = T extends List
  ? R[]
  : T extends ReadonlyMap<infer K, unknown>
    ? Map<K, R>
    : T extends ReadonlySet<unknown>
      ? Set<R>
      : T extends object
        ? { -readonly [K in keyof T as K extends symbol ? never : K]: R }
        : Empty

/**
 * A collection of the same shape, with some of its entries: those whose values are a `V`.
 *
 *     Selected<{ id: number; name: string }, string> // { name?: string }
 */
export type Selected<T, V = unknown> = ResultType<
  T,
  OrEmpty<T, SelectedEach<AsRecord<NonNullable<T>>, V>>,
  GenericSelected<T>
>

type GenericSelected<T, Self = T> = T extends Collection
  ? ResultType<T, T extends readonly unknown[] ? Self[number & keyof Self][] : SelectedEach<T, unknown>, never>
  : string extends keyof T
    ? ResultType<T, Self, never>
    : Partial<Self>

type SelectedEach<T, V> = T extends List
  ? NarrowedValue<ValueOf<T>, V>[]
  : T extends ReadonlyMap<infer K, infer Value>
    ? Map<K, NarrowedValue<Value, V>>
    : T extends ReadonlySet<infer Value>
      ? Set<NarrowedValue<Value, V>>
      : T extends object
        ? HasIndexSignature<T> extends true
          ? { -readonly [K in keyof T as Exclude<K, symbol>]: NarrowedValue<T[K], V> }
          : { -readonly [K in keyof T as KeptKey<K, NarrowedValue<T[K], V>>]?: NarrowedValue<T[K], V> }
        : Empty

type NarrowedValue<Value, V> = unknown extends V
  ? Value
  : ResultType<Value, Value extends V ? Value : V extends Value ? V : never, Value & V>

type KeptKey<K, Value> = K extends symbol ? never : [Value] extends [never] ? never : K

/** A key that may be listed for a subject. An object's numeric key may be a number or text. */
export type ListedKey<T> = [Extract<T, object | string>] extends [never] ? PropertyKey : KeyOf<T> | PropertyOf<T>

type PropertyOf<T> = T extends Collection | Primitive ? never : keyof T

/** A parameter for the array of keys `L`. The second member only makes editors suggest the keys. */
export type KeyList<T, L> = L | readonly NoInfer<ListedKey<T>>[]

/** Accepts an array of keys whose type is as wide as `string`, but not an array of literal types. */
export type RuntimeKeys<K> = readonly K[] & (string extends K ? unknown : never)

/**
 * The keys of `T` that `K` names, as a number or as a string.
 *
 *     MatchingKeys<{ 404: string; id: number }, '404'> // 404
 */
export type MatchingKeys<T, K> = keyof {
  [P in keyof T as P extends K ? P : P extends number ? (`${P}` extends K ? P : never) : never]: 0
}

/**
 * The keys that a tuple certainly holds. An array of unknown length has none, and an element that is a union adds none.
 * For a union of tuples, they are the keys that all of them hold.
 *
 *     SureKeys<['id', 'name' | 'email']> // 'id'
 *     SureKeys<['id', 'email'] | ['id']> // 'id'
 */
export type SureKeys<L extends readonly unknown[]> = number extends L['length']
  ? never
  : Exclude<SingleKeys<L>, MissingKeys<L, SingleKeys<L>>>

type SingleKeys<L extends readonly unknown[]> = { [I in keyof L]: SingleLiteral<L[I]> }[number]

type MissingKeys<L extends readonly unknown[], All> = L extends unknown ? Exclude<All, SingleKeys<L>> : never

/** `K` if it is one literal, and `never` if it is a union or as wide as `string`. */
export type SingleLiteral<K, All = K> = K extends unknown
  ? [All] extends [K]
    ? Empty extends Record<K & PropertyKey, 0>
      ? never
      : K
    : never
  : never

/**
 * What `pick` returns for an array of keys.
 *
 *     Picked<User, ['id', 'name' | 'email']> // { id: number; name?: string; email?: string }
 */
export type Picked<T, L extends readonly unknown[]> = OrEmpty<T, PickedEach<AsRecord<NonNullable<T>>, L>>

type PickedEach<T, L extends readonly unknown[]> = T extends Collection | Primitive
  ? Selected<T>
  : HasIndexSignature<T> extends true
    ? { [K in L[number] & keyof T]?: T[K] }
    : WithKeys<T, MatchingKeys<T, SureKeys<L>>, Exclude<MatchingKeys<T, L[number]>, MatchingKeys<T, SureKeys<L>>>>

/**
 * `T` with the `Sure` keys, and perhaps the `Unsure` ones. They are parameters because a mapped type would work them
 * out again for each key, which squares the work.
 *
 *     WithKeys<{ a: 1; b: 2; c: 3 }, 'a', 'b'> // { a: 1; b?: 2 }
 */
export type WithKeys<T, Sure, Unsure> = Simplify<
  { -readonly [K in keyof T as K extends Sure ? K : never]: T[K] } & {
    -readonly [K in keyof T as K extends Unsure ? K : never]?: T[K]
  }
>

/**
 * What `omit` returns for an array of keys. Symbol keys stay unless they are listed.
 *
 *     Omitted<User, ['id', 'name' | 'email']> // { name?: string; email?: string }
 */
export type Omitted<T, L extends readonly unknown[]> = OrEmpty<T, OmittedEach<AsRecord<NonNullable<T>>, L>>

type OmittedEach<T, L extends readonly unknown[]> = T extends Collection | Primitive
  ? Selected<T>
  : HasIndexSignature<T> extends true
    ? { -readonly [K in keyof T as K extends SureKeys<L> ? never : K]: T[K] }
    : WithoutKeys<T, MatchingKeys<T, L[number]>, Exclude<MatchingKeys<T, L[number]>, MatchingKeys<T, SureKeys<L>>>>

/** `T` without the `Listed` keys, though the `Unsure` ones among them may still be there. */
type WithoutKeys<T, Listed, Unsure> = Simplify<
  { -readonly [K in keyof T as K extends Listed ? never : K]: T[K] } & {
    -readonly [K in keyof T as K extends Unsure ? K : never]?: T[K]
  }
>

/** What is left when any key of the type `K` may be gone. Unlike `Selected`, it has the subject's symbol keys. */
export type OmittedAny<T, K> = ResultType<T, Omitted<T, K[]>, Selected<T>>

/**
 * A plain object under computed keys. Of a union of literal keys, any may be absent.
 *
 *     ObjectOf<'on' | 'off', number> // { on?: number; off?: number }
 *     ObjectOf<string, number> // Record<string, number>
 */
export type ObjectOf<K, V> = ResultType<K, ExactTable<K, V>, { [P in K & PropertyKey]?: V } & { [key: string]: V }>

type ExactTable<K, V> = [K] extends [PropertyKey]
  ? Empty extends Record<K, V>
    ? Record<K, V>
    : { [P in K]?: V }
  : [K] extends [boolean]
    ? { [P in `${K}`]?: V }
    : Record<string, V>

/** A Map for a Map, and a `ObjectOf` for any other subject. */
export type MapOrObjectOf<T, K, V> =
  T extends ReadonlyMap<unknown, unknown> ? ResultType<T, Map<K, V>, never> : ObjectOf<K, V>

/** An object's type without the members that every object inherits. */
export type PropertiesOf<T> =
  T extends Pairs<unknown>
    ? AsRecord<T>
    : T extends Collection | AnyFunction | Primitive
      ? T extends ReadonlyMap<infer K, infer V>
        ? ObjectOf<K, V>
        : Empty
      : T

/** The keys of `T` that may be absent. */
export type OptionalKeys<T> = keyof { [K in keyof T as Empty extends Pick<T, K> ? K : never]: 0 }
