// Helpers for an array in a pattern, shared by `match` and `extract`.
import { shapeOf, valuesOf } from '../internal/entries.js'
import { ABSENT } from '../rule/child.js'
import { type Place, placeOf } from '../rule/place.js'
import { isArrayOrSet } from '../rule/value-tests.js'
import { apply } from './apply.js'
import type { PatternRun } from './run.js'

/** The array or Set that an array pattern is applied to. */
export interface Items {
  values: unknown[]
  /** The key of each value, where that is not its index. */
  keys: unknown[] | undefined
  shape: 'Array' | 'Set'
}

/** Returns the items of an array or a Set, and undefined for any other value. */
export function itemsIn(value: unknown): Items | undefined {
  if (!Array.isArray(value) && !isArrayOrSet(value)) return undefined
  const values = Array.isArray(value) ? value : valuesOf(value)
  return shapeOf(value) === 'Set' ? { values, keys: values, shape: 'Set' } : { values, keys: undefined, shape: 'Array' }
}

export const partAt = (list: Place, index: number): Place => placeOf((list.part as unknown[])[index], index, list)

/** Applies each pattern in an array to no data, so that an invalid one throws even if no item reaches it. */
export function applyToNothing(run: PatternRun, place: Place): void {
  for (let index = 0; index < (place.part as unknown[]).length; index++) apply(run, partAt(place, index), ABSENT)
}
