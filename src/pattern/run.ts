import type { Bag } from '../internal/value.js'
import { put } from '../internal/write.js'
import type { Work } from '../rule/work.js'

export type Capture = [name: string, value: unknown]

/** What one call of `match`, `matchSequence` or `extract` has found so far. */
export interface Run extends Work {
  /** The count of leaves that fit. */
  total: number
  /** The count of parts that do not. */
  misses: number
  captures: Capture[]
  /** Whether the subject has any of the pattern's keys. */
  found: boolean
  extracting?: boolean
  functions?: boolean
}

export const startRun = (extracting?: boolean, functions?: boolean): Run => ({
  steps: 0,
  total: 0,
  misses: 0,
  captures: [],
  found: false,
  extracting,
  functions,
})

export function groupsOf(captures: Capture[]): Bag {
  const groups: Bag = {}
  for (const capture of captures) {
    // A group that took no part in a match does not undo an earlier capture.
    if (capture[1] !== undefined || !Object.hasOwn(groups, capture[0])) put(groups, capture[0], capture[1])
  }
  return groups
}

export const resultOf = (run: Run, matches: unknown) => ({
  match: !run.misses,
  total: run.total,
  matches,
  groups: groupsOf(run.captures),
})
