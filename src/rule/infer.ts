// Infers the type that a rule describes. Every value that passes has that type, but not every value of that type
// passes. So `unknown` is always safe, and is used for any part of a rule that is not known exactly.
import type { Empty, Primitive, Simplify, SingleLiteral, SureKeys } from '../internal/types.js'
import type { TypeOfKind } from '../value/kind-types.js'
import type { Both, Nil } from './narrowing.js'
import type { NamedRules, StandardSchema, TestMark } from './types.js'

/** Whether a value that passes has the paths of the rule. Under `skipMissingProps` or `data` it may lack them. */
export type PathCertainty = 'sure' | 'unsure'

/**
 * The type of what passes a predicate from `where`, or a rule.
 *
 *     const isUser = where({ type: 'object', match: { id: 'integer', note: { type: ['string', 'undefined'] } } })
 *     type User = Infer<typeof isUser> // { id: number; note?: string | undefined }
 */
export type Infer<R> = TypeOfRule<R, 'sure'>

/**
 * The type of a value that passes the rule `R`, combined with what was `Known` before. For a schema it is the input
 * type, because the schema's output is not used.
 *
 *     TypeOfRule<['array', { each: 'string' }], 'sure'> // string[]
 */
export type TypeOfRule<R, P extends PathCertainty, Known = unknown> = unknown extends R
  ? Known
  : R extends string
    ? Both<Known, OfType<R>>
    : R extends TestMark<infer V> | StandardSchema<infer V, unknown>
      ? Both<Known, R extends TestMark<infer Own> ? Own : V>
      : R extends RegExp
        ? Both<Known, Text>
        : R extends (...args: never[]) => unknown
          ? Both<Known, Guarded<R>>
          : R extends readonly unknown[]
            ? OfList<R, P, Known>
            : OfNamed<R, P, Known>

/** What a RegExp can match. */
type Text = string | number | boolean

// biome-ignore lint/suspicious/noExplicitAny: a guard's type must fit its parameter, and no other type fits all guards
type Guarded<F> = F extends (value: any, ...rest: never[]) => value is infer V ? V : unknown

/** The kinds that rule out `null` or `undefined`, and no other whole type. */
interface NotNilKinds {
  '!nil': NonNullable<unknown>
  '!null': NonNullable<unknown> | undefined
  '!undefined': NonNullable<unknown> | null
  truthy: NonNullable<unknown>
  true: NonNullable<unknown>
}

/** What the operand of `type` describes. */
export type OfType<K> = K extends readonly (infer One)[]
  ? OfType<One>
  : K extends keyof NotNilKinds
    ? NotNilKinds[K]
    : TypeOfKind<K>

type OfList<L, P extends PathCertainty, Known> = L extends readonly [infer First, ...infer Rest]
  ? OfList<Rest, P, TypeOfRule<First, P, Known>>
  : Known

/** The operand under a name, or `unknown` if the rule may lack it. */
export type Operand<R, Name extends string> = R extends { readonly [N in Name]: infer Value } ? Value : unknown

/**
 * `Operand`, for one that holds rules. It is `unknown` if the type `R` is among them, which would have no end.
 *
 *     type Nested = 'string' | { type: 'array'; each: Nested } // describes string | unknown[]
 */
type Inner<R, Name extends string, O = Operand<R, Name>> = [Extract<O | PartsOf<O>, R>] extends [never] ? O : unknown

type PartsOf<O> = O extends readonly (infer Part)[] ? Part : O extends object ? O[keyof O] : never

/** Each named rule adds to what those before it found, so that `each` and `match` know the `type`. */
type OfNamed<R, P extends PathCertainty, Known> = WithFields<
  WithEntries<
    OfAny<Inner<R, 'any'>, P, TypeOfRule<Inner<R, 'all'>, P, Both<Known, OfValue<R>>>>,
    TypeOfRule<Inner<R, 'each'>, P>
  >,
  Simplify<OfMatch<Inner<R, 'match'>, P> & (P extends 'sure' ? OfHas<Operand<R, 'has'>> : unknown)>
>

/**
 * What the named rules that look at the value alone describe.
 *
 *     OfValue<{ type: 'string'; eqs: 'on' }> // 'on'
 */
type OfValue<R> = Both<
  Both<OfType<Operand<R, 'type'>>, R extends { readonly eqs: infer V extends Primitive } ? V : OfCustom<R>>,
  R extends { readonly startsWith: string } | { readonly endsWith: string }
    ? string
    : R extends { readonly re: RegExp | string }
      ? Text
      : R extends { readonly not: infer K extends string }
        ? OfType<`!${K}`>
        : unknown
>

/** What the guards under names of the user's choice describe. */
type OfCustom<R> = {
  [K in Exclude<keyof R, keyof NamedRules>]: (value: Empty extends Pick<R, K> ? unknown : Infer<R[K]>) => void
}[Exclude<keyof R, keyof NamedRules>] extends (value: infer All) => void
  ? All
  : unknown

/**
 * What the operand of `any` describes. In an object, each name is one choice, and so is each path of `match` and `has`.
 *
 *     OfAny<['null', { type: 'string' }], 'sure', unknown> // null | string
 */
type OfAny<R, P extends PathCertainty, Known> = unknown extends R
  ? Known
  : R extends readonly (infer One)[]
    ? TypeOfRule<One, P, Known>
    : R extends string | RegExp | StandardSchema | ((...args: never[]) => unknown)
      ? TypeOfRule<R, P, Known>
      : { [K in keyof R]-?: K extends 'match' | 'has' ? Known : OfNamed<Pick<R, K>, P, Known> }[keyof R]

/**
 * `T` with entries of the type `V`. Of a value that may be no collection, `each` tells nothing.
 *
 *     WithEntries<unknown[] | null, string> // string[] | null
 */
type WithEntries<T, V> = unknown extends V
  ? T
  : T extends readonly unknown[]
    ? Both<T, V[]>
    : T extends Map<infer Key, infer Value>
      ? Map<Key, Both<Value, V>>
      : T extends Set<infer Value>
        ? Set<Both<Value, V>>
        : [T, Record<PropertyKey, unknown>] extends [object, T]
          ? string extends T
            ? T
            : Both<symbol extends keyof T ? object : T, Record<string, V>>
          : T

/** `K`, if it is one key. A path such as `a.b` may have been found under that very text, so `a` may not exist. */
type OneKey<K> = K extends '' | `${string}${'.' | '['}${string}`
  ? never
  : K extends PropertyKey
    ? SingleLiteral<K>
    : never

type RequiredKey<M, K extends keyof M> = Empty extends Pick<M, K> ? never : OneKey<Exclude<K, symbol>>

/** The members of `Nil` that a `V` may be. */
export type NilOf<V> = unknown extends V ? Nil : Extract<V, Nil>

type HasUndefined<V> = [Exclude<NilOf<V>, null>] extends [never] ? false : true

/** What the `type` of a rule, or the kind that an array starts with, describes. */
type OuterType<R> = R extends readonly [infer Kind extends string, ...unknown[]]
  ? OfType<Kind>
  : OfType<Operand<R, 'type'>>

/**
 * Whether a property may be missing. `OuterType` is tested first, so that the compiler need not expand the whole rule.
 */
type MayBeMissing<R, P extends PathCertainty> = P extends 'unsure'
  ? true
  : HasUndefined<OuterType<R>> extends true
    ? HasUndefined<TypeOfRule<R, P>>
    : false

/**
 * The properties that the operand of `match` describes. One whose rule lets `undefined` pass is optional.
 *
 *     OfMatch<{ id: 'string'; at: 'nil' }, 'sure'> // { id: string } & { at?: null | undefined }
 */
type OfMatch<M, P extends PathCertainty> = unknown extends M
  ? Empty
  : {
      -readonly [K in keyof M as MayBeMissing<M[K], P> extends true ? never : RequiredKey<M, K>]: TypeOfRule<M[K], P>
    } & {
      -readonly [K in keyof M as MayBeMissing<M[K], P> extends true ? RequiredKey<M, K> : never]?: TypeOfRule<M[K], P>
    }

/**
 * The properties that the operand of `has` describes. The value may be inside an array, so its type is unknown.
 *
 *     OfHas<['id', 'name']> // { id: unknown; name: unknown }
 */
type OfHas<H> = unknown extends H
  ? Empty
  : H extends PropertyKey
    ? { [K in OneKey<H>]: unknown }
    : H extends readonly unknown[]
      ? { [K in OneKey<SureKeys<H>>]: unknown }
      : { -readonly [K in keyof H as undefined extends H[K] ? never : RequiredKey<H, K>]: unknown }

/** `T` with the properties `F`. If all of them are optional, values that have none pass too, such as `null`. */
type WithFields<T, F> = F extends unknown
  ? [keyof F] extends [never]
    ? T
    : Empty extends F
      ? T extends object
        ? AddFields<T, F>
        : T
      : AddFields<T, F>
  : never

type AddFields<T, F> = T extends Record<string, unknown> ? Simplify<T & F> : Both<T, F>
