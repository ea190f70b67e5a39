import { checkObject } from '../internal/check.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { entriesOf, symbolsOf } from '../internal/entries.js'
import { reach } from '../internal/reach.js'
import type { Bag } from '../internal/value.js'
import { isUntagged } from '../internal/value.js'
import { dataSymbolsOf } from '../model/content.js'
import { heldBy, holdsProperty } from './held.js'
import { newRun, type Run } from './verdicts.js'

/** The usual case, in a loop of its own that lists no entries and makes no test. */
function holdsProperties(subject: unknown, part: Bag, run: Run): boolean {
  const keys = Object.keys(part)
  for (let index = 0; index < keys.length; index++) {
    if (!holdsProperty(subject, part, keys[index], run)) return false
  }
  return symbolsOf(part).every(symbol => holdsProperty(subject, part, symbol, run))
}

/**
 * Tells whether the subject, or an object within `depth` levels of it, has every entry of `part` with a deeply
 * equal value. A list counts as a level.
 *
 * @example
 * contains({ a: 1, b: 2 }, { b: 2 }) // => true
 * contains({ rows: [{ id: 7 }] }, { id: 7 }, 2) // => true
 */
export function contains(subject: unknown, part: object | null | undefined, depth?: Depth): boolean {
  checkObject('contains', part ?? {})
  const run = newRun()
  const levels = readDepth('contains', depth)
  if (!levels && isUntagged(subject) && isUntagged(part)) return holdsProperties(subject, part, run)
  const wanted = entriesOf(part)
  const symbols = part ? dataSymbolsOf(part as Bag) : []
  for (const holder of levels ? reach([subject], levels) : [subject]) {
    const isHeld = heldBy(holder, run)
    const hasEntries = wanted.every(([key, value]) => isHeld(value, key, part))
    if (hasEntries && symbols.every(symbol => holdsProperty(holder, part, symbol, run))) return true
  }
  return false
}
