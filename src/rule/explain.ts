import { compile } from './compile.js'
import type { Guided } from './guide.js'
import { reporterInto } from './report.js'
import type { AnyOptions, Failure } from './types.js'

/**
 * Lists each way in which a value fails a rule, as `{ path, rule, expected, value }`. The list is empty exactly
 * when `validate` is true. A bare kind, RegExp or function is reported as the rule `type`, `re` or `custom`, and
 * each issue of a Standard Schema as `schema`, with its message as `expected`.
 *
 * @example
 * explain({ age: 9 }, { match: { age: { gte: 18 } } }) // => [{ path: ['age'], rule: 'gte', expected: 18, value: 9 }]
 * explain('Ada', 'string') // => []
 */
export function explain<T, const R = unknown, All extends boolean = true>(
  value: T,
  rule: Guided<R, NoInfer<T>, All>,
  options?: AnyOptions<All>,
): Failure[]
export function explain(value: unknown, rule: unknown, options?: unknown): Failure[] {
  const failures: Failure[] = []
  compile('explain', rule, options, reporterInto(failures))(value)
  return failures
}
