import { fail } from '../internal/check.js'
import { entriesOf } from '../internal/entries.js'
import type { ValueOf } from '../internal/types.js'
import { placeOf } from '../rule/place.js'
import { isArrayOrSet } from '../rule/value-tests.js'
import { apply } from './apply.js'
import { applyToNothing, partAt } from './items.js'
import { MATCHING } from './matching.js'
import { resultOf, startRun } from './run.js'
import type { Pattern, SequenceMatch } from './types.js'

/**
 * Finds every sequence of consecutive items that fit the patterns in order. Sequences may overlap.
 *
 * @param {Array | Set} list - The items to search.
 * @param {Pattern[]} patterns - One pattern for each item of a sequence.
 * @returns {SequenceMatch[]} A result like that of `match` for each sequence, with the `index` of its first item. Its `matches` has one element for each pattern.
 * @example
 * matchSequence(['p', 'h1', 'ul'], [/h(?<size>\d)/, 'ul']).map(run => [run.index, run.groups]) // => [[1, { size: '1' }]]
 * matchSequence([0, 0, 0], [0, 0]).map(run => run.index) // => [0, 1]
 */
export function matchSequence<T, const P extends readonly Pattern<ValueOf<T>>[]>(
  list: T,
  patterns: P,
): SequenceMatch<ValueOf<T>, P>[]
export function matchSequence(list: unknown, patterns: unknown): unknown[] {
  if (!Array.isArray(patterns)) fail('matchSequence', 'a list of patterns')
  const root = placeOf(patterns, 'matchSequence')
  applyToNothing(startRun(MATCHING), root)
  const items = isArrayOrSet(list) ? entriesOf(list) : []
  const results: unknown[] = []
  let run = startRun(MATCHING)
  for (let index = 0; patterns.length && index + patterns.length <= items.length; index++) {
    // Reset the counts, but keep the cached results.
    run = { ...run, total: 0, misses: 0, captures: [] }
    const matches: unknown[] = []
    for (let offset = 0; offset < patterns.length && !run.misses; offset++) {
      const [key, item] = items[index + offset]
      matches.push(apply(run, partAt(root, offset), item, key, list))
    }
    if (!run.misses) results.push({ ...resultOf(run, matches), index })
  }
  return results
}
