// Makes a predicate a Standard Schema. Our messages never include the value, which may be a secret. A message from
// another library's schema is passed on unchanged.
import { isFunction, toKey } from '../internal/value.js'
import { toText } from '../value/text.js'
import { descendantOf } from './child.js'
import { compile } from './compile.js'
import type { CompiledRule } from './recursion.js'
import { reporterInto } from './report.js'
import type { Failure, Issue } from './types.js'

/** The key and the subject of a predicate that is nested in another rule. The rules `key` and `own` need them. */
interface Position {
  key?: unknown
  subject?: unknown
}

interface Standard {
  version: 1
  vendor: 'dotscore'
  validate(value: unknown, options?: { libraryOptions?: Position }): { value?: unknown; issues?: Issue[] }
}

/** The message for each named rule, after "Must". `$` is replaced by the rule's operand. */
const MESSAGES: Record<string, string> = {
  has: 'have $',
  eq: 'equal $',
  eqs: 'be $',
  gt: 'be more than $',
  gte: 'be at least $',
  lt: 'be less than $',
  lte: 'be at most $',
  re: 'match $',
  startsWith: 'start with $',
  endsWith: 'end with $',
  contains: 'contain $',
  includesAny: 'be or include one of $',
  includesAll: 'include all of $',
  all: 'pass all of its rules',
  any: 'have one of the allowed forms',
  not: 'not have this form',
  key: 'have another key',
  own: 'have another key',
}

function messageOfKinds(kinds: unknown[]): string {
  const names = kinds.map(kind => (isFunction(kind) ? kind.name : kind)).join(' or ')
  return /^!\w+$/.test(names) ? `not be of type ${names.slice(1)}` : `be of type ${names}`
}

function messageOf({ rule, expected }: Failure): string {
  if (rule === 'schema' && typeof expected === 'string') return expected
  if (rule === 'not' && typeof expected === 'string') return `Must ${messageOfKinds([`!${expected}`])}`
  const kinds = [expected].flat()
  const areKinds = rule === 'type' || (rule === 'any' && kinds.every(kind => typeof kind === 'string'))
  if (areKinds) return `Must ${messageOfKinds(kinds)}`
  if (Object.hasOwn(MESSAGES, rule)) return `Must ${MESSAGES[rule].replace('$', () => toText('where', expected))}`
  return `Must pass ${(rule === 'custom' ? (expected as CompiledRule).name : rule) || 'its test'}`
}

/** `explain` reports a nested predicate as one failure. A form needs an issue for each field, so this expands it. */
function issuesOf(failure: Failure, root: unknown, position?: Position): Issue[] {
  const { path, rule, expected, value } = failure
  const inner = !Object.hasOwn(MESSAGES, rule) && (expected as { '~standard'?: Standard } | undefined)?.['~standard']
  const libraryOptions = path.length ? { key: path.at(-1), subject: descendantOf(root, path.slice(0, -1)) } : position
  const issues = inner && inner.vendor === 'dotscore' ? inner.validate(value, { libraryOptions }).issues : undefined
  // A key of a Map can be any value, but an issue's path may only hold property keys.
  const steps = path.map(step => (typeof step === 'number' ? step : toKey(step)))
  return (
    issues?.map(issue => ({ ...issue, path: [...steps, ...issue.path] })) ?? [
      { message: messageOf(failure), path: steps },
    ]
  )
}

/** The `~standard` property of a predicate. The slower search for issues runs only when a value fails. */
export const standardOf = (test: CompiledRule, rule: unknown, options: unknown): Standard => ({
  version: 1,
  vendor: 'dotscore',
  validate(value, given) {
    const position = given?.libraryOptions
    if (test(value, position?.key, position?.subject)) return { value }
    const failures: Failure[] = []
    compile('where', rule, options, reporterInto(failures))(value, position?.key, position?.subject)
    return { issues: failures.flatMap(failure => issuesOf(failure, value, position)) }
  },
})
