import { equal } from '../compare/equal.js'
import { valuesOf } from '../internal/entries.js'
import { countHoles } from '../internal/holes.js'
import { matchesOf } from './align.js'
import type { Comparison } from './comparison.js'

/** One step from the old array to the new one. Without an `op`, the two items are still to be compared. */
export interface Edit {
  op?: 'add' | 'remove'
  /** The index once the earlier edits have been applied. */
  index: number
  old?: unknown
  value?: unknown
}

/** The usual case: the length is the same, and no item has shifted. Only the changed items are needed to tell that. */
function editsInPlace(comparison: Comparison, a: unknown[], b: unknown[]): Edit[] | undefined {
  if (a.length !== b.length) return undefined
  const edits: Edit[] = []
  for (let index = 0; index < a.length; index++) {
    // A single item is not tested here, because comparing it later finds out the same.
    if (a.length < 2 || !equal(comparison.run, a[index], b[index], Infinity))
      edits.push({ index, old: a[index], value: b[index] })
  }
  if (edits.length > 1) {
    const before = edits.map(({ old }) => old)
    const after = edits.map(({ value }) => value)
    if (matchesOf(before, after, comparison.hasher).some(({ from, to }) => from !== to)) return undefined
  }
  comparison.kept += a.length - edits.length
  return edits
}

function editsWithShifts(comparison: Comparison, a: unknown[], b: unknown[]): Edit[] {
  const { run, hasher } = comparison
  // Leave out the equal items at both ends.
  let start = 0
  let oldEnd = a.length
  let newEnd = b.length
  while (start < oldEnd && start < newEnd && equal(run, a[start], b[start], Infinity)) start++
  for (; start < oldEnd && start < newEnd && equal(run, a[oldEnd - 1], b[newEnd - 1], Infinity); newEnd--) oldEnd--
  // Not `a.slice`, which data can shadow, and which keeps holes.
  const before = valuesOf(a).slice(start, oldEnd)
  const after = valuesOf(b).slice(start, newEnd)
  comparison.kept += a.length - before.length

  const matches = matchesOf(before, after, hasher)
  const edits: Edit[] = []
  // The items between two matches are paired in order. Everything before `to` is already as in the new array.
  for (let from = 0, to = 0, next = 0; from < before.length || to < after.length; ) {
    const match = matches[next] ?? { from: before.length, to: after.length }
    if (from < match.from && to === match.to) {
      // Last item first, so that applying the patch does not shift items that are about to be removed.
      for (let index = match.from; index-- > from; ) {
        edits.push({ op: 'remove', index: start + to + index - from, old: before[index] })
      }
      from = match.from
    } else if (from === match.from && to < match.to) {
      edits.push({ op: 'add', index: start + to, value: after[to++] })
    } else {
      if (from === match.from) next++
      edits.push({ index: start + to, old: before[from++], value: after[to++] })
    }
  }
  return edits
}

/** Returns the edits that turn one array into another, in the order in which to apply them. */
export function editsOf(comparison: Comparison, a: unknown[], b: unknown[]): Edit[] {
  // `enter` has counted the holes of the old array.
  countHoles(comparison, b)
  comparison.run.steps += a.length
  return editsInPlace(comparison, a, b) ?? editsWithShifts(comparison, a, b)
}
