// What the two readings of a list pattern share.
import { shapeOf, valuesOf } from '../internal/entries.js'
import { ABSENT } from '../rule/child.js'
import { type Place, placeOf } from '../rule/place.js'
import { isList } from '../rule/value-tests.js'
import { apply } from './apply.js'
import type { Run } from './run.js'

/** A list or a Set under a list pattern. */
export interface Items {
  values: unknown[]
  /** The key of each value, where that is not its index. */
  keys: unknown[] | undefined
  shape: 'Array' | 'Set'
}

/** The items of a value, or nothing if it is no list. */
export function itemsIn(value: unknown): Items | undefined {
  if (!Array.isArray(value) && !isList(value)) return undefined
  const values = Array.isArray(value) ? value : valuesOf(value)
  return shapeOf(value) === 'Set' ? { values, keys: values, shape: 'Set' } : { values, keys: undefined, shape: 'Array' }
}

export const partAt = (list: Place, index: number): Place => placeOf((list.part as unknown[])[index], index, list)

/** Reads each pattern in a list without data, so that a wrong one is refused even if no item reaches it. */
export function applyToNothing(run: Run, place: Place): void {
  for (let index = 0; index < (place.part as unknown[]).length; index++) apply(run, partAt(place, index), ABSENT)
}
