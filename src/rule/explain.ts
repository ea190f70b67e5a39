import { compile } from './compile.js'
import type { RuleParameter } from './guide.js'
import { reporterInto } from './report.js'
import type { AnyOptions, Failure } from './types.js'

/**
 * Lists every reason why a value fails a rule. A kind, RegExp or function that has no rule name is reported as `type`,
 * `re` or `custom`. An issue from a Standard Schema is reported as `schema`, with its message as `expected`.
 *
 * @param {any} value - The value to check.
 * @param {Rule} rule - What the value must look like.
 * @param {RuleOptions} [options] - How the rule is applied.
 * @returns {Failure[]} One `{ path, rule, expected, value }` for each failure. It is empty exactly when `validate` returns true.
 * @example
 * explain({ age: 9 }, { match: { age: { gte: 18 } } }) // => [{ path: ['age'], rule: 'gte', expected: 18, value: 9 }]
 * explain('Ada', 'string') // => []
 */
export function explain<T, const R = unknown, All extends boolean = true>(
  value: T,
  rule: RuleParameter<R, NoInfer<T>, All>,
  options?: AnyOptions<All>,
): Failure[]
export function explain(value: unknown, rule: unknown, options?: unknown): Failure[] {
  const failures: Failure[] = []
  compile('explain', rule, options, reporterInto(failures))(value)
  return failures
}
