// The question behind `same`, `diff` and `contains`: does another collection hold this entry too?
import { collect, isKeyed, shapeOf, type Visitor } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { firstEqualFinder } from './distinct.js'
import { equal } from './equal.js'
import { newRun } from './verdicts.js'

/**
 * Returns a test that passes the entries that `holder` has too, with a deeply equal value. An object that is a Set's
 * member or a Map's key counts if an equal one is there. A repeated name counts with any of its values.
 */
export function heldBy(holder: unknown, run = newRun()): Visitor {
  const shape = shapeOf(holder)
  const needsSearch = (_: unknown, key: unknown): boolean => shape === 'Pairs' || (isKeyed(shape) && isObject(key))
  let firstEqual: (entry: unknown) => unknown
  const firstEqualEntry = (value: unknown, key: unknown): unknown => {
    firstEqual ??= firstEqualFinder(run)
    // A member of a Set is its own key, so it is compared only once.
    return firstEqual(shape === 'Set' && key === value ? [key] : [key, value])
  }
  let held: Set<unknown> | undefined
  return (value, key) => {
    if (hasKey(holder, key, shape) && equal(run, value, valueAt(holder, key, shape), Infinity)) return true
    if (!needsSearch(value, key)) return false
    held ??= new Set(collect(holder, firstEqualEntry, needsSearch))
    return held.has(firstEqualEntry(value, key))
  }
}

/** Whether `holder` has a deeply equal value under one of the subject's properties. */
export const holdsProperty = (holder: unknown, subject: unknown, key: PropertyKey, run = newRun()): boolean =>
  hasKey(holder, key, 'Object') && equal(run, (subject as AnyObject)[key], (holder as AnyObject)[key], Infinity)
