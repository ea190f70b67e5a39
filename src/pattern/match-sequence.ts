import { fail } from '../internal/check.js'
import { entriesOf } from '../internal/entries.js'
import type { ValueOf } from '../internal/types.js'
import { ABSENT } from '../rule/child.js'
import { placeOf } from '../rule/place.js'
import { isList } from '../rule/value-tests.js'
import { apply, newOutcome, type Run } from './apply.js'
import type { Pattern, SequenceMatch } from './types.js'

/**
 * Finds each run of neighbouring items that fit the patterns in order, and gives its result with the `index` of its
 * first item. `matches` has one element for each pattern. Runs may overlap.
 *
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
  const run: Run = { steps: 0 }
  const root = placeOf(patterns, 'matchSequence')
  // Most items fail the first pattern, which must not hide a wrong one after it.
  for (const [offset, part] of entriesOf(patterns)) apply(run, newOutcome(), root, offset, part, ABSENT)

  const items = patterns.length && isList(list) ? entriesOf(list) : []
  const results: unknown[] = []
  for (let index = 0; index < items.length && index + patterns.length <= items.length; index++) {
    const outcome = newOutcome()
    const matches: unknown[] = []
    for (let offset = 0; offset < patterns.length && outcome.match; offset++) {
      const [key, item] = items[index + offset]
      matches.push(apply(run, outcome, root, offset, patterns[offset], item, key, list))
    }
    const { match, total, groups = {} } = outcome
    if (match) results.push({ match, total, matches, groups, index })
  }
  return results
}
