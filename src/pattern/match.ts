import { checkOptionalFunction } from '../internal/check.js'
import { ABSENT } from '../rule/child.js'
import { applyPattern } from './apply.js'
import { MATCHING } from './matching.js'
import { resultOf, startRun } from './run.js'
import type { Matched, MatchedPart, MatchResult, WholePattern } from './types.js'

/**
 * Checks whether data fits a whole pattern, and captures parts of it. Each element of an array in the pattern may fit
 * at any index of the data's array.
 *
 * @param {any} subject - The data to check.
 * @param {Pattern} pattern - Looks like the data, with values, RegExps and callbacks as its leaves.
 * @param {(result) => void} [onMatch] - Called with the result if the pattern fits.
 * @returns {MatchResult} `{ match, total, matches, groups }`: whether it fits, how many leaves fit, the data that they matched, and the named captures.
 * @example
 * match({ status: 201, body: 'user 42' }, { body: /user (?<id>\d+)/ }).groups // => { id: '42' }
 * match({ tags: ['a', 'b'] }, { tags: ['b'] }).matches // => { tags: ['b'] }
 * match({ owner: null }, { owner: { id: 1 } }).match // => false
 */
export function match<T, const P extends WholePattern<T>>(
  subject: T,
  pattern: P,
  onMatch?: (result: Matched<MatchedPart<T, P>>) => unknown,
): MatchResult<MatchedPart<T, P>>
export function match(subject: unknown, pattern: unknown, onMatch?: unknown): unknown {
  checkOptionalFunction('match', onMatch)
  const run = startRun(MATCHING)
  const kept = applyPattern('match', run, subject, pattern)
  const result = resultOf(run, kept === ABSENT ? {} : kept)
  if (result.match) onMatch?.(result)
  return result
}
