// The question behind `same`, `diff` and `contains`: does another collection hold this entry too?
import { entriesOf, isKeyed, shapeOf, type Visitor } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { type Bag, isObject } from '../internal/value.js'
import { equal } from './equal.js'
import { hasPartner, newPartners, type Partners } from './partners.js'
import { newRun } from './verdicts.js'

export { hasPartner }

/**
 * Returns a test that passes the entries that `holder` has too, with a deeply equal value. An object that is a Set's
 * member or a Map's key counts if an equal one is there. A repeated name counts with any of its values.
 */
export function heldBy(holder: unknown, run = newRun()): Visitor {
  const shape = shapeOf(holder)
  const needsSearch = (_: unknown, key: unknown): boolean => shape === 'Pairs' || (isKeyed(shape) && isObject(key))
  let partners: Partners | undefined
  return (value, key) => {
    if (hasKey(holder, key, shape) && equal(run, value, valueAt(holder, key, shape), Infinity)) return true
    if (!needsSearch(value, key)) return false
    partners ??= newPartners(entriesOf(holder, needsSearch))
    return hasPartner(run, partners, [key, value])
  }
}

/** Whether `holder` has a deeply equal value under one of the subject's properties. */
export const holdsProperty = (holder: unknown, subject: unknown, key: PropertyKey, run = newRun()): boolean =>
  hasKey(holder, key, 'Object') && equal(run, (subject as Bag)[key], (holder as Bag)[key], Infinity)
