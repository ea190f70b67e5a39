import { compile } from './compile.js'
import { reporterInto } from './report.js'
import type { Failure, Rule, RuleOptions } from './types.js'

/**
 * Lists each way in which a value fails a rule, as `{ path, rule, expected, value }`. The list is empty exactly
 * when `validate` is true. A bare kind, RegExp or function is reported as the rule `type`, `re` or `custom`, and
 * each issue of a Standard Schema as `schema`, with its message as `expected`.
 *
 * @example
 * explain({ age: 9 }, { match: { age: { gte: 18 } } }) // => [{ path: ['age'], rule: 'gte', expected: 18, value: 9 }]
 * explain('Ada', 'string') // => []
 */
export function explain<T>(value: T, rule: Rule<NoInfer<T>>, options?: RuleOptions): Failure[]
export function explain(value: unknown, rule: Rule, options?: RuleOptions): Failure[]
export function explain(value: unknown, rule: unknown, options?: unknown): Failure[] {
  const failures: Failure[] = []
  compile('explain', rule, options, reporterInto(failures))(value)
  return failures
}
