import type { AnyFunction, Collection, Primitive } from '../internal/types.js'

/** Each lower-case kind, and the type of the values that can pass it. */
export interface KindTypes extends WholeKinds {
  /** A number other than NaN. */
  number: number
  /** NaN. */
  nan: number
  /** A string, an array, a typed array, or an object whose `length` is a whole number of 0 or more. */
  arrayLike: ArrayLike<unknown>
  /** The same as `object`. */
  objectLike: object
  /** A plain object: one made by `{}`, or one without a prototype. */
  plainObject: Record<PropertyKey, unknown>
  /** Null, undefined, 0, or a string, array, Map, Set or plain object without entries. */
  empty: unknown
  /** A finite number, a BigInt, or text that converts to a finite number and is not blank. */
  numeric: number | bigint | string
  /** A whole number. */
  integer: number
  /** A finite number with a fraction. */
  float: number
  /** The same as `float`. */
  real: number
  /** An even number. */
  even: number
  /** An odd number. */
  odd: number
  /** A number above 0. */
  positive: number
  /** A number below 0. */
  negative: number
  /** 0 or -0. */
  zero: number
  /** Infinity or -Infinity. */
  infinity: number
  /** Any value that an `if` treats as true. */
  truthy: unknown
  /** Any value that an `if` treats as false. */
  falsy: unknown
  /** The same as `truthy`. */
  true: unknown
  /** The same as `falsy`. */
  false: unknown
}

/** The kinds that cover a whole type. If a value fails one, the `else` branch can exclude that type. */
interface WholeKinds {
  /** A string. */
  string: string
  /** `true` or `false`. */
  boolean: boolean
  /** A BigInt. */
  bigint: bigint
  /** A symbol. */
  symbol: symbol
  /** `undefined`. */
  undefined: undefined
  /** A function or a class. */
  function: AnyFunction
  /** Any object, such as an array or a Date, but not null or a function. */
  object: object
  /** `null`. */
  null: null
  /** `null` or `undefined`. */
  nil: null | undefined
  /** An array. */
  array: unknown[]
  /** A Map. */
  map: Map<unknown, unknown>
  /** A Set. */
  set: Set<unknown>
  /** A Date, even an invalid one. */
  date: Date
  /** A RegExp. */
  regExp: RegExp
  /** An Error of any class. */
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

/** `& {}` makes editors still suggest the known names. */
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

/** Marks a value that passed a test such as `'even'`. Without the mark, the `else` branch would exclude all numbers. */
export type Tested<Before = unknown> = { readonly [tested]?: Before }

/**
 * `T` with a mark that makes it a different type for the compiler. A second test adds a second mark. `null` and
 * `undefined` cannot be marked.
 *
 *     Marked<string | null> // (string & Tested) | null
 */
export type Marked<T> = T extends null | undefined
  ? T
  : T & MarkOn<T, typeof tested extends keyof T ? Tested<T> : Tested>

/** The compiler ignores an optional member when it compares a tuple, so there the mark is required. */
type MarkOn<T, Mark> = T extends readonly unknown[] ? (T[number][] extends T ? Mark : Required<Mark>) : Mark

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
      : Marked<Passing<T, K>>

/** The kinds that can narrow a type. */
export type NarrowingKind =
  | Exclude<keyof KindTypes, 'empty' | 'truthy' | 'falsy' | 'true' | 'false'>
  | keyof ClassNames
  | `!${keyof WholeKinds | 'number'}`

/** The kinds that the compiler can narrow by without help, which also works for a type parameter. */
export type SimpleKind =
  'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'undefined' | 'null' | 'nil' | 'date' | 'regExp' | 'error'
