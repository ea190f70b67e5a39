import { obtain } from '../internal/cache.js'
import type { ValueGraph } from './groups.js'

/** What is known about one object at one depth. Equal objects form a tree, and have the same root (union-find). */
export interface Verdict {
  parent?: Verdict | undefined
  /** The size of its tree. Putting the smaller tree under the larger keeps the way to the root short. */
  size: number
  differsFrom?: Set<unknown>
}

/** The state of one comparison, or of a series that should not repeat its work. */
export interface ComparisonRun {
  /** How many entries have been compared. */
  steps: number
  /** By depth, and then by object. */
  verdicts: Map<number, Map<unknown, Verdict>> | undefined
  /** The objects that were last sorted into groups. */
  graph: ValueGraph | undefined
}

export const newRun = (): ComparisonRun => ({ steps: 0, verdicts: undefined, graph: undefined })

const rootOf = (verdict: Verdict): Verdict => (verdict.parent ? rootOf(verdict.parent) : verdict)

/** Returns whether two objects are equal, or undefined if that is not known yet. */
export function recall(run: ComparisonRun, a: unknown, b: unknown, depth: number): boolean | undefined {
  const verdicts = run.verdicts?.get(depth)
  const left = verdicts?.get(a)
  if (left?.differsFrom?.has(b)) return false
  const right = left && verdicts?.get(b)
  return (right && rootOf(left) === rootOf(right)) || undefined
}

function verdictOn(run: ComparisonRun, value: unknown, depth: number): Verdict {
  run.verdicts ??= new Map()
  const verdicts = obtain(run.verdicts, depth, () => new Map())
  return obtain(verdicts, value, () => ({ size: 1 }))
}

/** Records that two objects are equal. To take that back, clear the `parent` of the result. */
export function recordEqual(run: ComparisonRun, a: unknown, b: unknown, depth: number): Verdict {
  const left = rootOf(verdictOn(run, a, depth))
  const right = rootOf(verdictOn(run, b, depth))
  const [smaller, larger] = left.size < right.size ? [left, right] : [right, left]
  if (smaller !== larger) {
    smaller.parent = larger
    larger.size += smaller.size
  }
  return smaller
}

export function recordDifferent(run: ComparisonRun, a: unknown, b: unknown, depth: number): void {
  const verdict = verdictOn(run, a, depth)
  verdict.differsFrom = (verdict.differsFrom ?? new Set()).add(b)
}
