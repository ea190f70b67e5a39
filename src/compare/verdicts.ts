import { obtain } from '../internal/cache.js'

/** Whether one object equals others. Most only ever meet one, so the `first` has no table. */
interface Verdicts {
  first: unknown
  onFirst: boolean | undefined
  onOthers: Map<unknown, boolean | undefined> | undefined
}

/** The state of one comparison, or of a series that should not repeat its work. */
export interface Run {
  /** How many entries have been compared. */
  steps: number
  /** By depth, and then by the one object. */
  verdicts: Map<number, Map<unknown, Verdicts>> | undefined
  /** The getters that are being followed, by the limit that holds for them. */
  chains: Map<number, { length: number; endless: Set<string> }> | undefined
}

/** Two values, and the levels below them to compare. At -1 they must be the same value. */
export type Question = [a: unknown, b: unknown, depth: number]

/** The comparison of two objects, which asks about their parts and ends with a verdict. */
export type Comparison = Generator<Question, boolean, boolean>

export const newRun = (): Run => ({ steps: 0, verdicts: undefined, chains: undefined })

export function recall(run: Run, a: unknown, b: unknown, depth: number): boolean | undefined {
  const known = run.verdicts?.get(depth)?.get(a)
  return known && (known.first === b ? known.onFirst : known.onOthers?.get(b))
}

/** Records a verdict, or with none withdraws the one recorded. */
export function record(run: Run, [a, b, depth]: Question, verdict?: boolean): void {
  run.verdicts ??= new Map()
  const atDepth = obtain(run.verdicts, depth, () => new Map())
  const known: Verdicts = obtain(atDepth, a, () => ({ first: b, onFirst: verdict, onOthers: undefined }))
  if (known.first === b) known.onFirst = verdict
  else known.onOthers = (known.onOthers ?? new Map()).set(b, verdict)
}
