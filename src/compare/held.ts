// The question behind `same`, `diff` and `contains`: does another collection hold this entry too?
import { type Entry, entriesOf, isKeyed, shapeOf, type Visitor } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { type Bag, isObject } from '../internal/value.js'
import { equal } from './equal.js'
import { newPartners, type OnFound, type Partners, seekPartner } from './partners.js'
import { newRun, type Run } from './verdicts.js'

/** Whether one of the partners deeply equals the entry. */
export function hasPartner(run: Run, partners: Partners, entry: Entry, onFound?: OnFound): boolean {
  const seeking = seekPartner(partners, entry, Infinity, onFound)
  let step = seeking.next(false)
  while (!step.done) step = seeking.next(equal(run, ...step.value))
  return step.value
}

/**
 * A test for the entries that `holder` has too, with a deeply equal value. An object that is a Set's member or a Map's
 * key is there if an equal one is.
 */
export function heldBy(holder: unknown, run = newRun()): Visitor {
  const shape = shapeOf(holder)
  let partners: Partners | undefined
  return (value, key) => {
    if (hasKey(holder, key, shape) && equal(run, value, valueAt(holder, key, shape), Infinity)) return true
    if (!(isKeyed(shape) && isObject(key))) return false
    partners ??= newPartners(entriesOf(holder, (_, other) => isObject(other)))
    return hasPartner(run, partners, [key, value])
  }
}

/** Whether `holder` has a deeply equal value under one of the subject's properties. */
export const holdsProperty = (holder: unknown, subject: unknown, key: PropertyKey, run = newRun()): boolean =>
  hasKey(holder, key, 'Object') && equal(run, (subject as Bag)[key], (holder as Bag)[key], Infinity)
