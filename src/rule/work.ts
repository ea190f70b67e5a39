import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'

type Results = Map<unknown, unknown>

/**
 * The effort of one call. Shared references can make the ways through a rule or its data exponentially many, so
 * results are kept, but only the costly ones: ordinary data then pays for no table.
 */
export interface Work {
  steps: number
  results: Results | undefined
}

/** The result that `keep` has for these keys. A hot caller asks only if there are `results`, to save the list. */
export function recall(work: Work, ...keys: unknown[]): unknown {
  return keys.reduce((table, key) => (table as Results | undefined)?.get(key), work.results)
}

/** Whether enough has been done since the count was `since` for the result to be worth keeping. */
export const isCostly = (work: Work, since: number): boolean => work.steps - since > STEPS_WORTH_KEEPING

export function keep(work: Work, result: unknown, ...keys: unknown[]): void {
  const last = keys.pop()
  work.results ??= new Map()
  let table = work.results
  for (const key of keys) table = obtain(table, key, () => new Map()) as Results
  table.set(last, result)
}
