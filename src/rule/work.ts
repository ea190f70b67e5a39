import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'

type Results = Map<unknown, unknown>

/**
 * The step count and the result cache of one call. With shared references, the same part can be reached exponentially
 * many times, so results are cached. Only slow results are, so that ordinary data never creates the cache.
 */
export interface Work {
  steps: number
  /** Nested Maps, with one level for each part of a cache key. */
  results: Results | undefined
}

export const newWork = (): Work => ({ steps: 0, results: undefined })

/** Returns the cached result for these keys. Hot callers check `work.results` first, to avoid creating `keys`. */
export function readCache(work: Work, ...keys: unknown[]): unknown {
  return keys.reduce((table, key) => (table as Results | undefined)?.get(key), work.results)
}

/** Whether a result took enough steps to be worth caching. `since` is the step count when it began. */
export const isWorthCaching = (work: Work, since: number): boolean => work.steps - since > STEPS_WORTH_KEEPING

/** Caches a result under a series of keys. */
export function writeCache(work: Work, result: unknown, ...keys: unknown[]): void {
  const last = keys.pop()
  work.results ??= new Map()
  let table = work.results
  for (const key of keys) table = obtain(table, key, () => new Map()) as Results
  table.set(last, result)
}
