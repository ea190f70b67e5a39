import { checkObject } from '../internal/check.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { entriesOf, hasProperties, shapeOf, symbolsOf } from '../internal/entries.js'
import { hasProperty } from '../internal/lookup.js'
import { reach } from '../internal/reach.js'
import { type AnyObject, isUntagged } from '../internal/value.js'
import { equal } from './equal.js'
import { heldBy, holdsProperty } from './held.js'
import { newRun } from './verdicts.js'

/** The usual case, in its own loop: two untagged objects, and no depth. */
function holdsProperties(subject: AnyObject, part: AnyObject): boolean {
  const run = newRun()
  const keys = Object.keys(part)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    if (!hasProperty(subject, key)) return false
    const wanted = part[key]
    const found = subject[key]
    if (wanted !== found && !equal(run, wanted, found, Infinity)) return false
  }
  // Asking for symbol keys is slow, so it comes last.
  for (const symbol of symbolsOf(part)) if (!holdsProperty(subject, part, symbol, run)) return false
  return true
}

/** The general code, for every shape and depth. */
function containsAny(subject: unknown, part: unknown, depth: unknown): boolean {
  checkObject('contains', part ?? {})
  const levels = readDepth('contains', depth)
  const run = newRun()
  const wanted = entriesOf(part)
  const symbols = part && hasProperties(shapeOf(part)) ? symbolsOf(part) : []
  for (const holder of levels ? reach([subject], levels) : [subject]) {
    const isHeld = heldBy(holder, run)
    const hasEntries = wanted.every(([key, value]) => isHeld(value, key, part))
    if (hasEntries && symbols.every(symbol => holdsProperty(holder, part, symbol, run))) return true
  }
  return false
}

/**
 * Checks whether the subject has every entry of `part`, with a deeply equal value. With a depth, a nested object may
 * have them instead.
 *
 * @param {Collection} subject - The collection to search.
 * @param {object} part - The entries to look for.
 * @param {Depth} [depth] - How many levels below the subject to search. An array counts as a level, and `-1` is all.
 * @returns {boolean} Whether one object has all the entries.
 * @example
 * contains({ a: 1, b: 2 }, { b: 2 }) // => true
 * contains({ rows: [{ id: 7 }] }, { id: 7 }, 2) // => true
 */
export function contains(subject: unknown, part: object | null | undefined, depth?: Depth): boolean {
  return isUntagged(subject) && isUntagged(part) && depth === undefined
    ? holdsProperties(subject, part)
    : containsAny(subject, part, depth)
}
