import type { Collection, ParameterType, Primitive, ValueOf } from '../internal/types.js'
import type { Path } from '../path/types.js'
import type { Class, Kind } from '../value/kind-types.js'

/** A callback in a rule or a pattern. It is declared as a method, so that users can give it narrower parameters. */
export type ValueFunction<T = unknown> = { call(value: T, key: unknown, subject: unknown): unknown }['call']

/** Describes a value: a function, a RegExp, a kind, a schema, an array of rules that must all pass, or named rules. */
export type Rule<T = unknown> =
  Kind | RegExp | ValueFunction<T> | StandardSchema | readonly Rule<T>[] | NamedRules<T> | CustomRules<T>

/** Functions under names that the user chooses. `explain` reports a failure by that name. */
export type CustomRules<T = unknown> = { readonly [name: string]: ValueFunction<T> } & {
  // Under these names a function gets something other than the value.
  readonly each?: Rule<ValueOf<T>>
  readonly key?: Rule
}

type Comparable = number | bigint | string | { valueOf(): number | bigint | string }

/** The members of `T` whose properties `match` reads. */
export type ObjectMembers<T> = Exclude<Extract<T, object>, Collection>

type RulesByKey<T> = [T] extends [never] ? unknown : { readonly [K in keyof T & string]?: Rule<T[K]> }

type RulesByPath<T> = { readonly [path: string]: Rule } & ParameterType<T, RulesByKey<ObjectMembers<T>>, unknown>

/** The rules that an object can hold, by name. */
export interface NamedRules<T = unknown> {
  /** Every rule in this object or array passes, whatever `matchAll` says. */
  readonly all?: Rule<T>
  /** At least one rule in this object or array passes. */
  readonly any?: Rule<T>
  /** This rule fails. */
  readonly not?: Rule<T>
  /** The value is of this kind or class, or of one in this array. */
  readonly type?: Kind | Class | readonly (Kind | Class)[]
  /** This path exists, or each path in this array does. With an object, each path holds or contains that value. */
  readonly has?: PropertyKey | readonly Path[] | { readonly [path: string]: unknown }
  /** The value at each path passes its rule. A missing value is checked as `undefined`. */
  readonly match?: RulesByPath<T>
  /** Every entry passes this rule. `null` and numbers have no entries, so they pass: add a `type`. */
  readonly each?: Rule<ValueOf<T>>
  /** The value's key passes this rule. */
  readonly key?: Rule
  /** The value's key is (`true`) or is not (`false`) the subject's own. */
  readonly own?: boolean
  /** The value is `==` to this. */
  readonly eq?: unknown
  /** The value is `===` to this. */
  readonly eqs?: unknown
  /** The value is greater than this. */
  readonly gt?: Comparable
  /** The value is at least this. */
  readonly gte?: Comparable
  /** The value is less than this. */
  readonly lt?: Comparable
  /** The value is at most this. */
  readonly lte?: Comparable
  /** A string, number or boolean matches this RegExp, or the RegExp with this source. */
  readonly re?: RegExp | string
  /** A string starts with this text. */
  readonly startsWith?: string
  /** A string ends with this text. */
  readonly endsWith?: string
  /** A string has this text in it, or an array or a Set has this item. */
  readonly contains?: unknown
  /** An array or a Set has one of these items. Any other value counts as one item. */
  readonly includesAny?: Primitive | Iterable<unknown>
  /** An array or a Set has all of these items. Any other value counts as one item. */
  readonly includesAll?: Primitive | Iterable<unknown>
}

/** How `where`, `validate` and `explain` read a rule. */
export interface RuleOptions {
  /** With false, an object of rules passes when any one of them does. `all` and arrays still need every one. */
  matchAll?: boolean
  /** Reverses the result. */
  negateMatch?: boolean
  /** Skips the paths that the value lacks, in `match` and in an object under `has`. */
  skipMissingProps?: boolean
  /** With false, RegExps, text tests and searches in arrays ignore case. */
  caseSensitive?: boolean
  /** Where a path is looked up when the value lacks it. */
  data?: unknown
}

/** The options under which a value that passes is sure to be of the rule's kind. */
export interface NarrowingOptions extends RuleOptions {
  matchAll?: true
  negateMatch?: false
}

/** The options under which it is sure to have the rule's paths too. */
export interface StrictOptions extends NarrowingOptions {
  skipMissingProps?: false
  data?: undefined
}

/** Any options. `All` is inferred, since `matchAll` decides what the functions in a rule can count on. */
export interface AnyOptions<All extends boolean> extends RuleOptions {
  matchAll?: All
}

/** One way in which a value fails a rule. */
export interface Failure {
  /** The keys that lead from the checked value to the one that failed. */
  path: unknown[]
  /** The rule's name. */
  rule: string
  /** The rule's operand. */
  expected: unknown
  /** The value that failed. */
  value: unknown
}

/** A schema of any library that follows version 1 of Standard Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** One failure, in the format of Standard Schema. */
export interface Issue {
  readonly message: string
  readonly path: readonly PropertyKey[]
}

declare const testMark: unique symbol

/** A test from `where` or `patterns`. In a pattern of `extract`, it keeps the value that passes, which is a `V`. */
export interface TestMark<V = unknown> {
  readonly [testMark]: V
}

/** A compiled rule. */
export interface Predicate<T = unknown> extends TestMark {
  (value: T, key?: unknown, subject?: unknown): boolean
}
