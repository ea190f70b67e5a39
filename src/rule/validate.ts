import type { NarrowingKind, OfKind } from '../value/kind-types.js'
import { compile } from './compile.js'
import type { NarrowingOptions, Rule, RuleOptions } from './types.js'

/**
 * Tells whether a value passes a rule. Wrong data fails, and a wrong rule throws even where the data would not
 * reach it. The rule is compiled at each call: to check many values, compile it once with `where`.
 *
 * @example
 * validate({ age: 36 }, { match: { age: { type: 'integer', gte: 18 } } }) // => true
 * validate('Hello', { startsWith: 'he' }, { caseSensitive: false }) // => true
 * validate(1, { gtee: 0 }) // throws /gtee/
 */
export function validate<T, K extends NarrowingKind>(
  value: T,
  rule: K,
  options?: NarrowingOptions,
): value is T & OfKind<T, K>
export function validate<T>(value: T, rule: Rule<NoInfer<T>>, options?: RuleOptions): boolean
export function validate(value: unknown, rule: Rule, options?: RuleOptions): boolean
export function validate(value: unknown, rule: unknown, options?: unknown): boolean {
  return compile('validate', rule, options)(value)
}
