import { type Hasher, newHasher } from '../compare/hash.js'
import { type ComparisonRun, newRun } from '../compare/verdicts.js'
import { countHoles, type HoleCount } from '../internal/holes.js'
import { isBranch } from '../nested/measure.js'
import { type PatchChange, pointerTo } from './operation.js'

/** The state of one call of `patchTo`. */
export interface Comparison extends HoleCount {
  /** The state of `equal`. Its `steps` also count the work of `compare`. */
  run: ComparisonRun
  hasher: Hasher
  /** Its values are not copied yet. */
  patch: PatchChange[]
  /** The objects that were added, removed or replaced whole. They are not checked for cycles yet. */
  unentered: { value: unknown; path: string }[]
  /** The old objects that contain the current pair. */
  ancestors: unknown[]
  /** How many values were found unchanged. */
  kept: number
  /** The first changes of each pair of objects that was costly to compare, with paths that start at the pair. */
  known: Map<unknown, Map<unknown, PatchChange[]>>
}

/** Two values that are being compared, and where. */
export interface PatchPair {
  old: unknown
  value: unknown
  key: unknown
  outer: PatchPair | undefined
  /** Most pairs are equal, so their pointer is built only when it is needed. */
  path: string | undefined
}

/** A change counts as this much work, so that a pair with many is always remembered. */
const STEPS_PER_CHANGE = 100

export function newComparison(): Comparison {
  const [run, hasher] = [newRun(), newHasher()]
  const comparison = {
    name: 'patchTo',
    holes: 0,
    run,
    hasher,
    patch: [],
    unentered: [],
    ancestors: [],
    kept: 0,
    known: new Map(),
  }
  run.beforeLoop = hasher.beforeLoop = value => countHoles(comparison, value)
  return comparison
}

export const pairIn = (outer: PatchPair, key: unknown, old: unknown, value: unknown): PatchPair => ({
  old,
  value,
  key,
  outer,
  path: undefined,
})

/** The JSON Pointer of a pair. It does not recurse, because it is called when the stack is at its deepest. */
export function pathOf(pair: PatchPair): string {
  const waiting: PatchPair[] = []
  let known = pair
  for (; known.path === undefined; known = known.outer as PatchPair) waiting.push(known)
  return waiting.reduceRight((path, each) => {
    each.path = pointerTo(path, each.key)
    return each.path
  }, known.path)
}

export function addChange(comparison: Comparison, op: PatchChange['op'], pair: PatchPair): void {
  const { old, value } = pair
  const path = pathOf(pair)
  if (isBranch(old)) comparison.unentered.push({ value: old, path })
  if (isBranch(value)) comparison.unentered.push({ value, path })
  comparison.patch.push(op === 'remove' ? { op, path } : { op, path, value })
  comparison.run.steps += STEPS_PER_CHANGE
}
