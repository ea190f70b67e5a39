import type { AnyObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import type { Place } from '../rule/place.js'
import type { Work } from '../rule/work.js'

export interface Capture {
  name: string
  value: unknown
}

/** What `match` and `extract` do differently. Each method returns what to keep, or ABSENT. */
export interface PatternMode {
  /** For a value for which an ordinary callback in the pattern returned `result`. */
  keepOfCall(result: unknown, value: unknown): unknown
  /** For the parts that a nested object or array has kept. */
  keepOfBranch(kept: unknown): unknown
  /** Applies the array pattern at `place` to a value. */
  applyArray(run: PatternRun, place: Place, value: unknown): unknown
}

/** What one call of `match`, `matchSequence` or `extract` has found so far. */
export interface PatternRun extends Work {
  mode: PatternMode
  /** Whether a key that is the source of a function may be compiled. */
  compilesKeys: boolean
  /** The count of leaves that fit. */
  total: number
  /** The count of parts that do not. */
  misses: number
  captures: Capture[]
  /** Whether the subject has any of the pattern's keys. */
  found: boolean
}

/** The counts of a run at one moment. */
export interface Checkpoint {
  steps: number
  total: number
  misses: number
  captured: number
}

export const startRun = (mode: PatternMode): PatternRun => ({
  steps: 0,
  results: undefined,
  mode,
  compilesKeys: false,
  total: 0,
  misses: 0,
  captures: [],
  found: false,
})

export const checkpointOf = ({ steps, total, misses, captures }: PatternRun): Checkpoint => ({
  steps,
  total,
  misses,
  captured: captures.length,
})

/** Undoes what has been found since a checkpoint. The step count is not undone. */
export function rewind(run: PatternRun, mark: Checkpoint): void {
  run.total = mark.total
  run.misses = mark.misses
  // Setting a length is slow even where it changes nothing.
  if (run.captures.length > mark.captured) run.captures.length = mark.captured
}

export function groupsOf(captures: Capture[]): AnyObject {
  const groups: AnyObject = {}
  for (const { name, value } of captures) {
    // A group that took no part in a match does not undo an earlier capture.
    if (value !== undefined || !Object.hasOwn(groups, name)) put(groups, name, value)
  }
  return groups
}

export const resultOf = (run: PatternRun, matches: unknown) => ({
  match: !run.misses,
  total: run.total,
  matches,
  groups: groupsOf(run.captures),
})
