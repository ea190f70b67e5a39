import type { Collection, Primitive, ValueOf } from '../internal/types.js'
import type { Path } from '../path/types.js'
import type { Class, Kind, OfKind, Tested } from '../value/kind-types.js'

/** A function of a value. It is declared as a method, so that a user may annotate its parameters more narrowly. */
export type ValueFunction<T = unknown> = { call(value: T, key: unknown, subject: unknown): unknown }['call']

/** A description of a value: a function, a RegExp, a kind, a list of rules that must all pass, or named rules. */
export type Rule<T = unknown> = Kind | RegExp | ValueFunction<T> | readonly Rule<T>[] | NamedRules<T> | CustomRules<T>

/** Functions under names of the user's choice, which `explain` reports. */
export type CustomRules<T = unknown> = { readonly [name: string]: ValueFunction<T> } & {
  // Under these names a function gets something other than the value.
  readonly each?: Rule<ValueOf<T>>
  readonly key?: Rule
}

type Bound = number | bigint | string | { valueOf(): number | bigint | string }

type RulesByPath<T, Holder = Exclude<Extract<T, object>, Collection>> = { readonly [path: string]: Rule } & ([
  Holder,
] extends [never]
  ? unknown
  : { readonly [K in keyof Holder & string]?: Rule<Holder[K]> })

export interface NamedRules<T = unknown> {
  /** Every inner rule passes, whatever `matchAll` says. */
  readonly all?: Rule<T>
  /** At least one inner rule passes. */
  readonly any?: Rule<T>
  /** The inner rule fails. */
  readonly not?: Rule<T>
  /** The value is of this class or kind, or of one in the list. */
  readonly type?: Kind | Class | readonly (Kind | Class)[]
  /** The path or paths exist. With an object, each path holds that value, or a list that includes it. */
  readonly has?: PropertyKey | readonly Path[] | { readonly [path: string]: unknown }
  /** The value at each path passes its rule. */
  readonly match?: RulesByPath<T>
  /** Every entry passes the rule. */
  readonly each?: Rule<ValueOf<T>>
  /** The value's key passes the rule. */
  readonly key?: Rule
  /** The key is, or is not, the subject's own. */
  readonly own?: boolean
  /** `==` */
  readonly eq?: unknown
  /** `===` */
  readonly eqs?: unknown
  readonly gt?: Bound
  readonly gte?: Bound
  readonly lt?: Bound
  readonly lte?: Bound
  /** A string, number or boolean matches this RegExp, or the RegExp with this source. */
  readonly re?: RegExp | string
  readonly startsWith?: string
  readonly endsWith?: string
  /** Text has this text in it, or a list has this item. */
  readonly contains?: unknown
  /** The value is one of these, or is a list that has one of them. */
  readonly includesAny?: Primitive | Iterable<unknown>
  /** The value is a list that has all of these. */
  readonly includesAll?: Primitive | Iterable<unknown>
}

export interface RuleOptions {
  /** With false, an object of rules passes when any of them does, unless it stands directly under `all`. */
  matchAll?: boolean
  /** Reverses the verdict. */
  negateMatch?: boolean
  /** Passes over the paths of `match`, and of an object under `has`, that the value lacks. */
  skipMissingProps?: boolean
  /** With false, RegExps, text tests and the items sought in lists ignore case. */
  caseSensitive?: boolean
  /** Where a path is looked up when the value lacks it. */
  data?: unknown
}

/** The options under which a value that passes is sure to be of the rule's kind. */
export interface NarrowingOptions extends RuleOptions {
  matchAll?: true
  negateMatch?: false
}

/** A rule that names a kind and asks for more. */
export type RuleOfKind<K, T = OfKind<unknown, K>> =
  readonly [K, ...Rule<NoInfer<T>>[]] | (Omit<NamedRules<NoInfer<T>>, 'type'> & { readonly type: K })

/** One way in which a value fails a rule. */
export interface Failure {
  /** The keys that lead from the checked value to the one that failed. */
  path: unknown[]
  /** The rule's name. */
  rule: string
  /** The rule's operand. */
  expected: unknown
  value: unknown
}

declare const verdict: unique symbol

/** A test from `where` or `patterns`. As a leaf of `extract` it keeps the value that passes, which is a `V`. */
export interface Verdict<V = unknown> {
  readonly [verdict]: V
}

/** A compiled rule. */
export interface Predicate<T = unknown> extends Verdict {
  (value: T, key?: unknown, subject?: unknown): boolean
}

/** A compiled rule that narrows. Unless the kind is the whole rule, a value that fails may still be of the kind. */
export interface KindPredicate<K, IsWhole> extends Verdict<OfKind<unknown, K>> {
  <T>(value: T, key?: unknown, subject?: unknown): value is T & OfKind<T, K> & (IsWhole extends true ? unknown : Tested)
}
