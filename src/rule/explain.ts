import { compile, type Reporter } from './compile.js'
import type { Failure, Rule, RuleOptions } from './types.js'

/** Rules that fail as a whole: what failed inside them is no fault of the value. */
const OPAQUE_RULES = ['any', 'not', 'key']

/**
 * Lists each way in which a value fails a rule, as `{ path, rule, expected, value }`. The list is empty exactly
 * when `validate` is true. A bare kind, RegExp or function is reported as the rule `type`, `re` or `custom`.
 *
 * @example
 * explain({ age: 9 }, { match: { age: { gte: 18 } } }) // => [{ path: ['age'], rule: 'gte', expected: 18, value: 9 }]
 * explain('Ada', 'string') // => []
 */
export function explain<T>(value: T, rule: Rule<NoInfer<T>>, options?: RuleOptions): Failure[]
export function explain(value: unknown, rule: Rule, options?: RuleOptions): Failure[]
export function explain(root: unknown, rootRule: unknown, options?: unknown): Failure[] {
  const failures: Failure[] = []
  const trail: Reporter['trail'] = []
  const watch: Reporter['watch'] = (rule, expected, check, isGroup) => (value, key, subject) => {
    const before = failures.length
    let verdict: boolean | undefined = false
    try {
      verdict = check(value, key, subject)
    } catch (error) {
      // `validate` stops at the first failure, so a custom rule may count on the rules before it having passed.
      if (!before) throw error
    }
    if (verdict !== false || (!isGroup && OPAQUE_RULES.includes(rule))) failures.length = before
    if (verdict === false && failures.length === before) failures.push({ path: trail.flat(), rule, expected, value })
    return verdict
  }
  compile('explain', rootRule, options, { trail, watch })(root)
  return failures
}
