import type { AnyFunction, Collection, Primitive } from '../internal/types.js'

/** Each lower-case kind, and the type of the values that can pass it. */
export interface KindTypes extends WholeKinds {
  number: number
  nan: number
  arrayLike: ArrayLike<unknown>
  objectLike: object
  plainObject: Record<PropertyKey, unknown>
  empty: unknown
  numeric: number | bigint | string
  integer: number
  float: number
  real: number
  even: number
  odd: number
  positive: number
  negative: number
  zero: number
  infinity: number
  truthy: unknown
  falsy: unknown
  true: unknown
  false: unknown
}

/** The kinds that every value of a type passes, so that failing one rules the type out. */
interface WholeKinds {
  string: string
  boolean: boolean
  bigint: bigint
  symbol: symbol
  undefined: undefined
  function: AnyFunction
  object: object
  null: null
  nil: null | undefined
  array: unknown[]
  map: Map<unknown, unknown>
  set: Set<unknown>
  date: Date
  regExp: RegExp
  error: Error
}

interface ClassNames {
  Array: unknown[]
  BigInt: bigint
  Boolean: boolean
  Date: Date
  Error: Error
  Function: AnyFunction
  Map: Map<unknown, unknown>
  Null: null
  Number: number
  Promise: Promise<unknown>
  RegExp: RegExp
  Set: Set<unknown>
  String: string
  Symbol: symbol
  Undefined: undefined
}

type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never

/** The intersection keeps the known names on offer in an editor. */
type ClassName = keyof ClassNames | (`${Letters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>}${string}` & {})

/** A `typeof` name, another lower-case kind or a capitalised class name. A leading `!` negates it. */
export type Kind =
  keyof KindTypes | ClassName | `!${keyof KindTypes}` | `!${Letters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>}${string}`

export type Class = (abstract new (...args: never[]) => unknown) | SymbolConstructor | BigIntConstructor

/** The type of the values that can pass a kind or a class. */
export type TypeOfKind<K> = K extends keyof KindTypes
  ? KindTypes[K]
  : K extends keyof ClassNames
    ? ClassNames[K]
    : K extends string
      ? unknown
      : InstanceOf<K>

type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends SymbolConstructor
        ? symbol
        : C extends BigIntConstructor
          ? bigint
          : C extends ObjectConstructor
            ? object
            : C extends ArrayConstructor
              ? unknown[]
              : C extends MapConstructor
                ? Map<unknown, unknown>
                : C extends abstract new (
                      ...args: never[]
                    ) => infer Instance
                  ? Instance
                  : unknown

declare const tested: unique symbol

/** Marks a value that passed a test which others of its type fail, so that the `else` branch keeps the type. */
export type Tested = { readonly [tested]?: true }

/** At run time, a readonly array, Map or Set is an array, a Map or a Set. */
type OrReadonly<V, C = unknown[] | Map<unknown, unknown> | Set<unknown>> = C extends V
  ? C extends unknown[]
    ? readonly unknown[]
    : C extends Map<unknown, unknown>
      ? ReadonlyMap<unknown, unknown>
      : ReadonlySet<unknown>
  : V

/** The members of `T` that can be a `V`. An interface can be a plain object, and a function is no object. */
type Only<T, V> = unknown extends T
  ? V
  : T extends (object extends V ? AnyFunction : never)
    ? never
    : T extends V | OrReadonly<V>
      ? T
      : V extends T
        ? V
        : T extends Primitive | AnyFunction | Collection | Date | RegExp | Error
          ? never
          : Record<PropertyKey, unknown> extends V
            ? T
            : never

type Passing<T, K> = [Only<T, TypeOfKind<K>>] extends [never] ? T & TypeOfKind<K> : Only<T, TypeOfKind<K>>

/** What a value of type `T` is once it has passed the kind or class `K`. */
export type OfKind<T, K> = K extends `!${infer Inner}`
  ? Inner extends keyof WholeKinds | 'number'
    ? unknown extends T
      ? Inner extends 'nil'
        ? NonNullable<unknown>
        : unknown
      : Exclude<T, Only<T, TypeOfKind<Inner>>>
    : never
  : K extends keyof WholeKinds | keyof ClassNames | 'number' | 'objectLike' | Class
    ? Passing<T, K>
    : unknown extends T
      ? TypeOfKind<K>
      : Passing<T, K> & Tested

/** The kinds that tell the compiler something about a value. */
export type NarrowingKind =
  | Exclude<keyof KindTypes, 'empty' | 'truthy' | 'falsy' | 'true' | 'false'>
  | keyof ClassNames
  | `!${keyof WholeKinds | 'number'}`

/** The kinds that the compiler can narrow by without help, which also works for a type parameter. */
export type SimpleKind =
  'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'undefined' | 'null' | 'nil' | 'date' | 'regExp' | 'error'
