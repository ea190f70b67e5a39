import type { NarrowingKind, OfKind } from '../value/kind-types.js'
import { compile } from './compile.js'
import type { InferringRule, NarrowingRuleParameter, RuleParameter } from './guide.js'
import type { TypeOfRule } from './infer.js'
import type { Passed } from './narrowing.js'
import type { AnyOptions, NarrowingOptions, StrictOptions } from './types.js'

/**
 * Checks whether a value passes a rule, and narrows its type. An invalid rule always throws, whatever the value. The
 * rule is compiled at each call, so use `where` to check many values.
 *
 * @param {any} value - The value to check.
 * @param {Rule} rule - What the value must look like.
 * @param {RuleOptions} [options] - How the rule is applied.
 * @returns {boolean} Whether the value passes.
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
export function validate<T, const R, const Draft>(
  value: T,
  rule: InferringRule<R, NarrowingRuleParameter<Draft, NoInfer<T>, 'sure'>>,
  options?: StrictOptions,
): value is Passed<T, TypeOfRule<R, 'sure'>>
export function validate<T, const R, const Draft>(
  value: T,
  rule: InferringRule<R, NarrowingRuleParameter<Draft, NoInfer<T>, 'unsure'>>,
  options?: NarrowingOptions,
): value is Passed<T, TypeOfRule<R, 'unsure'>>
export function validate<T, const R = unknown, All extends boolean = true>(
  value: T,
  rule: RuleParameter<R, NoInfer<T>, All>,
  options?: AnyOptions<All>,
): boolean
export function validate(value: unknown, rule: unknown, options?: unknown): boolean {
  return compile('validate', rule, options)(value) !== false
}
