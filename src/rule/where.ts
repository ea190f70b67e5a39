import type { NarrowingKind } from '../value/kind-types.js'
import { compile } from './compile.js'
import { standardOf } from './issues.js'
import type { KindPredicate, NarrowingOptions, Predicate, Rule, RuleOfKind, RuleOptions } from './types.js'
import { markAsVerdict } from './verdict.js'

/**
 * Compiles a rule once into a predicate `(value, key, subject)`, for use as a test, a trap or a pattern's leaf.
 * It is a Standard Schema too. A wrong rule throws now, with a TypeError that says where.
 *
 * @example
 * pick({ a: 1, b: -2, c: 'x' }, where(['integer', 'positive'])) // => { a: 1 }
 * keys({ id_a: 1, name: 'x' }, where({ key: /^id_/ })) // => ['id_a']
 * where({ match: { age: 'intger' } }) // throws /at match.age, not "intger"/
 */
export function where<K extends NarrowingKind>(rule: K, options?: NarrowingOptions): KindPredicate<K, true>
export function where<K extends NarrowingKind>(rule: RuleOfKind<K>, options?: NarrowingOptions): KindPredicate<K, false>
export function where<T = unknown>(rule: Rule<T>, options?: RuleOptions): Predicate<T>
export function where(rule: unknown, options?: unknown): unknown {
  const test = compile('where', rule, options)
  return markAsVerdict(Object.defineProperty(test, '~standard', { value: standardOf(test, rule, options) }))
}
