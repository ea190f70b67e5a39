import type { NarrowingKind } from '../value/kind-types.js'
import { compile } from './compile.js'
import type { InferringKeys, InferringRule, RuleParameter } from './guide.js'
import { standardOf } from './issues.js'
import { predicateOf } from './recursion.js'
import { NO_REPORTER } from './report.js'
import type { Compiled, KindPredicate, SchemaPredicate } from './results.js'
import { markAsTest } from './test-mark.js'
import type { AnyOptions, NarrowingOptions, StrictOptions } from './types.js'
import { newWork } from './work.js'

/**
 * Compiles a rule once into a predicate, which you can use as a test, in a trap or in a pattern. The predicate narrows
 * types, and is also a Standard Schema. An invalid rule throws a TypeError at once, which says where the mistake is.
 *
 * @param {Rule} rule - What a value must look like.
 * @param {RuleOptions} [options] - How the rule is applied.
 * @returns {(value, key?, subject?) => boolean} The predicate.
 * @example
 * pick({ a: 1, b: -2, c: 'x' }, where(['integer', 'positive'])) // => { a: 1 }
 * keys({ id_a: 1, name: 'x' }, where({ key: /^id_/ })) // => ['id_a']
 * where({ match: { age: 'intger' } }) // throws /at match.age, not "intger"/
 */
export function where<K extends NarrowingKind>(rule: K, options?: NarrowingOptions): KindPredicate<K>
export function where<T, const R, const Draft, Keys extends PropertyKey>(
  rule: InferringKeys<Keys, InferringRule<R, RuleParameter<Draft, T>>>,
  options?: StrictOptions,
): Compiled<NoInfer<R>, T, 'sure'>
export function where<T, const R, const Draft, Keys extends PropertyKey>(
  rule: InferringKeys<Keys, InferringRule<R, RuleParameter<Draft, T>>>,
  options?: NarrowingOptions,
): Compiled<NoInfer<R>, T, 'unsure'>
export function where<T = unknown, const R = unknown, All extends boolean = true, Keys extends PropertyKey = never>(
  rule: InferringKeys<Keys, RuleParameter<R, T, All>>,
  options?: AnyOptions<All>,
): SchemaPredicate<T>
export function where(rule: unknown, options?: unknown): unknown {
  const work = newWork()
  const test = predicateOf(work, compile('where', rule, options, NO_REPORTER, work))
  return markAsTest(Object.defineProperty(test, '~standard', { value: standardOf(test, rule, options) }))
}
