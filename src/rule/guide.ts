// The type of a parameter that takes a rule. It is built from the rule in the call, part by part, so that:
//
// - a callback's parameter is narrowed by the rules before it;
// - an error is short and points at the wrong part. A mismatch with the union `Rule` would list all of its members.
//
// When no overload fits, the compiler prints an error for each of two or three, but only for the last of four or more.
// So a function that takes a rule has one signature, or four.
import type { AnyFunction, ParameterType, ValueOf } from '../internal/types.js'
import type { At, PathIn } from '../path/types.js'
import type { Class, Kind } from '../value/kind-types.js'
import type { OfType, Operand, PathCertainty, TypeOfRule } from './infer.js'
import type { Checked } from './narrowing.js'
import type { Narrows } from './results.js'
import type { NamedRules, ObjectMembers, Rule, StandardSchema, ValueFunction } from './types.js'

/**
 * Lets the compiler infer `R` before it has typed the functions in it, which are `unknown` until then.
 *
 *     ['string', text => text.trim()] // R is first ['string', unknown]
 */
type RuleDraft<R> = R | { [K in keyof R]: RuleDraft<R[K]> }

/**
 * A parameter whose argument must be `Wanted`, and from which the compiler infers `R` and `T`.
 *
 * `[R, 0] extends [unknown, 1]` is always false. But the compiler infers from every branch of a conditional type, even
 * one that is never taken. `InferringRule` and `InferringKeys` use the same trick.
 */
type Inferring<R, T, Wanted> = [R, 0] extends [unknown, 1]
  ? RuleDraft<R>
  : [R, 0] extends [unknown, 2]
    ? Rule<T>
    : NoInfer<Wanted>

/** A parameter for the rule `R` about a `T`. `All` is the option `matchAll`. */
export type RuleParameter<R, T, All = true> = ParameterType<R, Inferring<R, T, ExpectedRule<R, T, All>>, Rule<T> | Rule>

/** `RuleParameter`, for a rule that can narrow. */
export type NarrowingRuleParameter<R, T, P extends PathCertainty> = Inferring<
  R,
  T,
  Narrows<R, P> extends true ? ExpectedRule<R, T, true> : never
>

/**
 * The parameter `Wanted`, which also infers the complete rule `R`. A `RuleDraft` may still have `unknown` for callbacks.
 */
export type InferringRule<R, Wanted> = [R, 0] extends [unknown, 1] ? R : Wanted

/**
 * The parameter `Wanted`, which also infers the rule's `Keys`. They are not used. But the compiler types a callback
 * from the `RuleDraft` only after it has inferred something, and in `where(value => value)` there is nothing else to
 * infer.
 */
export type InferringKeys<Keys extends PropertyKey, Wanted> = [Keys, 0] extends [unknown, 1]
  ? { [K in Keys]?: unknown }
  : Wanted

/**
 * What the rule `R` should look like. `Every` tells whether all the parts of this array or object have to pass.
 *
 *     ExpectedRule<['string', unknown], unknown, true> // readonly [Kind, Rule<string>]
 */
type ExpectedRule<R, T, All, Every = R extends readonly unknown[] ? true : All> = ParameterType<
  R,
  unknown extends R ? Rule<T> : IsDeclaredWide<R> extends true ? R : ExpectedPart<R, T, All, Every>,
  Rule<T> | Rule
>

/** Whether `R` is as wide as `Rule` or `string`, and has no parts to check. An empty `{}` takes any string too. */
type IsDeclaredWide<R> = [Kind] extends [R] ? ([R] extends [object] ? false : true) : false

type ExpectedPart<R, T, All, Every> = R extends string
  ? KindLike<R, Kind>
  : R extends AnyFunction | RegExp | StandardSchema
    ? R
    : R extends readonly unknown[]
      ? ExpectedArray<R, T, All, Every>
      : R extends object
        ? ExpectedObject<R, T, All, Every>
        : Rule<T>

/** Text that is known only at run time may be a kind, as in a rule that is stored in a variable. */
type KindLike<K, Wanted> = string extends K ? K : Wanted

/** Each rule in an array sees the type that the rules before it have narrowed `T` to. */
type ExpectedArray<L extends readonly unknown[], T, All, Every> = L extends readonly [infer First, ...infer Rest]
  ? readonly [ExpectedRule<First, T, All>, ...ExpectedArray<Rest, AfterRule<First, T, All | Every>, All, Every>]
  : L extends readonly []
    ? L
    : readonly ExpectedRule<L[number], T, All>[]

/** What a `T` is after the rule `R`, if that is sure to have passed. */
type AfterRule<R, T, IsSure> = [IsSure] extends [true] ? Checked<T, TypeOfRule<R, 'sure'>> : T

/**
 * Each named rule sees `Typed`: `T` narrowed by the object's `type` rule. The second half makes editors suggest names.
 */
type ExpectedObject<R, T, All, Every, Typed = [Every] extends [true] ? Checked<T, OfType<Operand<R, 'type'>>> : T> = {
  readonly [K in keyof R]: K extends keyof Operands<R[K], Typed, All>
    ? Operands<R[K], Typed, All>[K]
    : K extends keyof NamedRules
      ? NamedRules[K]
      : Custom<R[K], K, AfterRule<Pick<R, keyof R & keyof NamedRules>, T, All | Every>>
} & { readonly [K in keyof NamedRules as Exclude<K, keyof R>]?: unknown }

/** The expected operand for each rule name whose operand `O` has parts to check. */
interface Operands<O, T, All> {
  all: ExpectedRule<O, T, All, true>
  any: ExpectedRule<O, T, All, false>
  not: ExpectedRule<O, T, All>
  each: ExpectedRule<O, ValueOf<T>, All>
  key: ExpectedRule<O, unknown, All>
  type: O extends readonly unknown[] ? readonly KindOrClass<O[number]>[] : KindOrClass<O>
  has: O extends string ? PathIn<T, O> : NamedRules['has']
  match: unknown extends O ? NamedRules<T>['match'] : ByPath<O, T, All>
}

type KindOrClass<K> = K extends string ? KindLike<K, Kind> : Kind | Class

/** The expected operand of `match`: under each path, a rule about the value at that path. */
type ByPath<M, T, All> = M extends AnyFunction | readonly unknown[] | string | number | boolean | null
  ? { readonly [path: string]: Rule }
  : { readonly [K in keyof M]: ExpectedRule<M[K], TypeUnder<T, K>, All> }

type TypeUnder<T, K> = [ObjectMembers<T>] extends [never]
  ? At<NonNullable<T>, K>
  : K extends keyof ObjectMembers<T>
    ? ObjectMembers<T>[K]
    : At<ObjectMembers<T>, K>

/** An unknown rule name must hold a function. Anything else is reported as a misspelled name. */
type Custom<F, Name, T> = unknown extends F
  ? ValueFunction<T>
  : F extends AnyFunction
    ? F
    : `${Name & string} is not the name of a rule`
