// The state of one call of `patchTo`, and its checks for cycles.
import { type Hasher, newHasher } from '../compare/hash.js'
import { type ComparisonRun, newRun } from '../compare/verdicts.js'
import { obtain } from '../internal/cache.js'
import { checkNesting } from '../internal/depth.js'
import { search } from '../internal/entries.js'
import { countHoles, type HoleCount } from '../internal/holes.js'
import { isBranch } from '../model/category.js'
import { type PatchChange, pointerTo, rejectAt } from './operation.js'

export interface Comparison extends HoleCount {
  /** The state of `equal`. Its `steps` also count the work of `compare`. */
  run: ComparisonRun
  hasher: Hasher
  /** Its values are not copied yet. */
  patch: PatchChange[]
  /** The objects that were added, removed or replaced whole, each with its first path. They may still have cycles. */
  unentered: Map<unknown, string>
  /** The objects that contain the current value. The first few are in an array, and the rest in a Set. */
  ancestors: unknown[]
  deepAncestors: Set<unknown>
  /** How many values were found unchanged. */
  kept: number
  /** Where each costly pair of objects was compared, and its first changes. By the old object, and then the new one. */
  known: Map<unknown, Map<unknown, { path: string; changes: PatchChange[] }>>
}

/** A change counts as this much work, so that a pair with many is always remembered. */
const STEPS_PER_CHANGE = 100

/** Up to this many ancestors, searching an array is faster than keeping a Set up to date. */
const FEW_ANCESTORS = 32

export function newComparison(): Comparison {
  return {
    name: 'patchTo',
    holes: 0,
    run: newRun(),
    hasher: newHasher(),
    patch: [],
    unentered: new Map(),
    ancestors: [],
    deepAncestors: new Set(),
    kept: 0,
    known: new Map(),
  }
}

export function addChange(
  comparison: Comparison,
  op: PatchChange['op'],
  path: string,
  old: unknown,
  value?: unknown,
): void {
  for (const whole of [old, value]) if (isBranch(whole)) obtain(comparison.unentered, whole, () => path)
  comparison.patch.push(op === 'remove' ? { op, path } : { op, path, value })
  comparison.run.steps += STEPS_PER_CHANGE
}

/** Adds an object to the ancestors. It throws for a cycle, and past the limits on nesting and on holes. */
export function enter(comparison: Comparison, value: unknown, path: string): void {
  const { ancestors, deepAncestors } = comparison
  checkNesting('patchTo', ancestors.length + deepAncestors.size)
  const isDeep = ancestors.length === FEW_ANCESTORS
  if (ancestors.includes(value) || (isDeep && deepAncestors.has(value))) rejectAt('cycle', path)
  countHoles(comparison, value)
  if (isDeep) deepAncestors.add(value)
  else ancestors.push(value)
}

export function leave({ ancestors, deepAncestors }: Comparison, value: unknown): void {
  if (deepAncestors.size) deepAncestors.delete(value)
  else ancestors.pop()
}

/** Looks for cycles in the objects that were not entered. Call it last, when the stack has room for their nesting. */
export function checkUnentered(comparison: Comparison): void {
  const checked = new Set<unknown>()
  const check = (path: string, value: unknown): void => {
    if (checked.has(value)) return
    enter(comparison, value, path)
    search(value, (child, key) => isBranch(child) && check(pointerTo(path, key), child))
    leave(comparison, value)
    checked.add(value)
  }
  comparison.unentered.forEach(check)
}
