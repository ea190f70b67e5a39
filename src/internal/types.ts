// The ground rules as types: what the entries of a subject are, and what kind of collection comes out.

export type AnyFunction = (...args: never[]) => unknown

export type TypedArray = ArrayBufferView & { readonly length: number; readonly [index: number]: number | bigint }

/** A subject whose entries are its elements. */
export type List = string | readonly unknown[] | TypedArray

/** A subject whose entries are not its properties. */
export type Collection = List | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** Spells out an intersection or a mapped type, so that editors show its members. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {}

/** The keys of a subject's entries, as callbacks get them: an object's numeric keys are text. */
export type KeyOf<T> = unknown extends T
  ? unknown
  : T extends List
    ? number
    : T extends ReadonlyMap<infer K, unknown> | ReadonlySet<infer K>
      ? K
      : T extends object
        ? [keyof T] extends [never]
          ? string
          : `${keyof T & (string | number)}`
        : never

/** The values of a subject's entries. */
export type ValueOf<T> = unknown extends T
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

/** A callback for each entry. */
export type Visit<T, R = unknown> = (value: ValueOf<T>, key: KeyOf<T>, subject: T) => R

/** A callback that narrows the entries that pass it. */
export type Guard<T, V extends ValueOf<T>> = (value: ValueOf<T>, key: KeyOf<T>, subject: T) => value is V

/** No entries: what comes of null, undefined and other primitives. */
export type Empty = Record<never, never>

/** Whether a type has an index signature, and so no fixed set of keys. */
export type IsOpen<T> = string extends keyof T ? true : number extends keyof T ? true : false

/** The result `R` for a subject that may be null or undefined, in which case it is an object without keys. */
type OrEmpty<T, R> = unknown extends T ? unknown : [Extract<T, null | undefined>] extends [never] ? R : Emptied<R>

export type Emptied<R> = [R] extends [never]
  ? Empty
  : R extends Collection
    ? R | Empty
    : IsOpen<R> extends true
      ? R
      : Partial<R>

/** The same kind of collection, with the same keys and values of type `R`. */
export type Mapped<T, R> = OrEmpty<T, MappedEach<NonNullable<T>, R>>

type MappedEach<T, R> = T extends List
  ? R[]
  : T extends ReadonlyMap<infer K, unknown>
    ? Map<K, R>
    : T extends ReadonlySet<unknown>
      ? Set<R>
      : T extends object
        ? { -readonly [K in keyof T as K extends symbol ? never : K]: R }
        : Empty

/** The same kind of collection, with some of its entries: those whose values are a `V`. */
export type Selected<T, V = unknown> = OrEmpty<T, SelectedEach<NonNullable<T>, V>>

type SelectedEach<T, V> = T extends List
  ? Narrowed<ValueOf<T>, V>[]
  : T extends ReadonlyMap<infer K, infer Value>
    ? Map<K, Narrowed<Value, V>>
    : T extends ReadonlySet<infer Value>
      ? Set<Narrowed<Value, V>>
      : T extends object
        ? IsOpen<T> extends true
          ? { -readonly [K in keyof T]: Narrowed<T[K], V> }
          : { -readonly [K in keyof T as KeptKey<K, Narrowed<T[K], V>>]?: Narrowed<T[K], V> }
        : Empty

type Narrowed<Value, V> = unknown extends V ? Value : Value extends V ? Value : V extends Value ? V : never

type KeptKey<K, Value> = K extends symbol ? never : [Value] extends [never] ? never : K

/** A key that may be listed for a subject. An object's numeric key may be a number or text. */
export type ListedKey<T> = [Extract<T, object | string>] extends [never] ? PropertyKey : KeyOf<T> | PropertyOf<T>

type PropertyOf<T> = T extends Collection | Primitive ? never : keyof T

/** Accepts a list of keys whose type is as wide as `string`, and no list of literals. */
export type RuntimeKeys<K> = readonly K[] & (string extends K ? unknown : never)

/** The keys of `T` that `K` names, in either spelling. */
export type Named<T, K> = keyof {
  [P in keyof T as P extends K ? P : P extends number ? (`${P}` extends K ? P : never) : never]: 0
}

/** The keys that a list is sure to hold: none for an array, and none from an element that is a union. */
export type SureKeys<L extends readonly unknown[]> = number extends L['length']
  ? never
  : { [I in keyof L]: Single<L[I]> }[number]

type Single<K, All = K> = K extends unknown
  ? [All] extends [K]
    ? Empty extends Record<K & PropertyKey, 0>
      ? never
      : K
    : never
  : never

/** What `pick` gives for a list of keys. */
export type Picked<T, L extends readonly unknown[]> = OrEmpty<T, PickedEach<NonNullable<T>, L>>

type PickedEach<T, L extends readonly unknown[]> = T extends Collection | Primitive
  ? Selected<T>
  : IsOpen<T> extends true
    ? { [K in L[number] & keyof T]?: T[K] }
    : Simplify<
        { -readonly [K in keyof T as K extends Named<T, SureKeys<L>> ? K : never]: T[K] } & {
          -readonly [K in keyof T as K extends Exclude<Named<T, L[number]>, Named<T, SureKeys<L>>> ? K : never]?: T[K]
        }
      >

/** What `omit` gives for a list of keys. */
export type Omitted<T, L extends readonly unknown[]> = OrEmpty<T, OmittedEach<NonNullable<T>, L>>

type OmittedEach<T, L extends readonly unknown[]> = T extends Collection | Primitive
  ? Selected<T>
  : IsOpen<T> extends true
    ? { -readonly [K in keyof T as K extends SureKeys<L> ? never : K]: T[K] }
    : Simplify<
        { -readonly [K in keyof T as K extends symbol | Named<T, L[number]> ? never : K]: T[K] } & {
          -readonly [K in keyof T as K extends Exclude<Named<T, L[number]>, Named<T, SureKeys<L>>> ? K : never]?: T[K]
        }
      >

/** A plain object under computed keys. Of a union of literal keys, any may be absent. */
export type Table<K, V> = [K] extends [PropertyKey]
  ? Empty extends Record<K, V>
    ? Record<K, V>
    : { [P in K]?: V }
  : [K] extends [boolean]
    ? { [P in `${K}`]?: V }
    : Record<string, V>

/** An object's type without the members that every object inherits. */
export type PropertiesOf<T> = T extends Collection | AnyFunction | Primitive
  ? T extends ReadonlyMap<infer K, infer V>
    ? Table<K, V>
    : Empty
  : T

/** The keys of `T` that may be absent. */
export type OptionalKeys<T> = keyof { [K in keyof T as Empty extends Pick<T, K> ? K : never]: 0 }
