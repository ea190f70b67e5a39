import { checkOptionalFunction } from '../internal/check.js'
import { ABSENT } from '../rule/child.js'
import { applyPattern } from './apply.js'
import { MATCHING } from './matching.js'
import { resultOf, startRun } from './run.js'
import type { Covered, Matched, MatchResult, WholePattern } from './types.js'

/**
 * Asks whether all of a pattern fits, and gives the verdict, the count of leaves that fit, the data they covered and
 * the named captures. `onMatch` gets that result when it is a match. Each element of a list pattern may fit at any
 * index of the list.
 *
 * @example
 * match({ status: 201, body: 'user 42' }, { body: /user (?<id>\d+)/ }).groups // => { id: '42' }
 * match({ tags: ['a', 'b'] }, { tags: ['b'] }).matches // => { tags: ['b'] }
 * match({ owner: null }, { owner: { id: 1 } }).match // => false
 */
export function match<T, const P extends WholePattern<T>>(
  subject: T,
  pattern: P,
  onMatch?: (result: Matched<Covered<T, P>>) => unknown,
): MatchResult<Covered<T, P>>
export function match(subject: unknown, pattern: unknown, onMatch?: unknown): unknown {
  checkOptionalFunction('match', onMatch)
  const run = startRun(MATCHING)
  const kept = applyPattern('match', run, subject, pattern)
  const result = resultOf(run, kept === ABSENT ? {} : kept)
  if (result.match) onMatch?.(result)
  return result
}
