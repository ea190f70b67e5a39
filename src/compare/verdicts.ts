import { obtain } from '../internal/cache.js'

/** The state of one comparison, or of a series that should not repeat its work. */
export interface Run {
  /** How many entries have been compared. */
  steps: number
  /** Whether two objects are equal: by depth, then by the one, then by the other. */
  verdicts: Map<number, Map<unknown, Map<unknown, boolean>>> | undefined
  /** The getters that are being followed, by the limit that holds for them. */
  chains: Map<number, { length: number; endless: Set<string> }> | undefined
}

/** Two values, and the levels below them to compare. At -1 they must be the same value. */
export type Question = [a: unknown, b: unknown, depth: number]

/** The comparison of two objects, which asks about their parts and ends with a verdict. */
export type Comparison = Generator<Question, boolean, boolean>

/** A verdict that took fewer steps is cheaper to reach again than to keep. */
export const STEPS_WORTH_KEEPING = 1000

export const newRun = (): Run => ({ steps: 0, verdicts: undefined, chains: undefined })

export const recall = (run: Run, a: unknown, b: unknown, depth: number): boolean | undefined =>
  run.verdicts?.get(depth)?.get(a)?.get(b)

/** Records a verdict, or with none withdraws the one recorded. */
export function record(run: Run, [a, b, depth]: Question, verdict?: boolean): void {
  run.verdicts ??= new Map()
  const others = obtain(
    obtain(run.verdicts, depth, () => new Map()),
    a,
    () => new Map(),
  )
  if (verdict === undefined) others.delete(b)
  else others.set(b, verdict)
}
