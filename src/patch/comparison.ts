import { newHasher } from '../compare/hash.js'
import { newRun } from '../compare/verdicts.js'
import type { HoleCount } from '../internal/holes.js'
import { isBranch } from '../nested/measure.js'
import type { Memory } from './align.js'
import { type PatchChange, pointerTo } from './operation.js'

/** The state of one call of `patchTo`. The steps of its `run` count the work of the walk too. */
export interface Comparison extends Memory, HoleCount {
  /** Its values are still those of the input. */
  patch: PatchChange[]
  /** The plain objects and arrays that came or went whole. They may yet hold a cycle. */
  unentered: { value: unknown; path: string }[]
  /** How many values were found unchanged. */
  kept: number
  /** For a pair of objects that took long: its first changes, with paths that start at the pair. */
  known: Map<unknown, Map<unknown, PatchChange[]>>
}

/** Two values that are being compared, and where. */
export interface Pair {
  old: unknown
  value: unknown
  key: unknown
  outer: Pair | undefined
  level: number
  /** Most pairs are equal, so their pointer is spelt only on demand. */
  path: string | undefined
}

/** A change counts as this much work, so that a pair with many is always remembered. */
const STEPS_PER_CHANGE = 100

export const newComparison = (): Comparison => ({
  name: 'patchTo',
  holes: 0,
  patch: [],
  unentered: [],
  kept: 0,
  known: new Map(),
  run: newRun(),
  hasher: newHasher(),
})

export const pairIn = (outer: Pair, key: unknown, old: unknown, value: unknown): Pair => ({
  old,
  value,
  key,
  outer,
  level: outer.level + 1,
  path: undefined,
})

export function pathOf(pair: Pair): string {
  pair.path ??= pair.outer ? pointerTo(pathOf(pair.outer), pair.key) : ''
  return pair.path
}

export function addChange(comparison: Comparison, op: PatchChange['op'], pair: Pair): void {
  const { old, value } = pair
  const path = pathOf(pair)
  if (isBranch(old)) comparison.unentered.push({ value: old, path })
  if (isBranch(value)) comparison.unentered.push({ value, path })
  comparison.patch.push(op === 'remove' ? { op, path } : { op, path, value })
  comparison.run.steps += STEPS_PER_CHANGE
}
