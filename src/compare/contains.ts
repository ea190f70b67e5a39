import { checkObject } from '../internal/check.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { entriesOf } from '../internal/entries.js'
import { reach } from '../internal/reach.js'
import type { Bag } from '../internal/value.js'
import { dataSymbolsOf } from '../model/content.js'
import { heldBy, holdsSymbol } from './held.js'
import { newRun } from './verdicts.js'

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
  const wanted = entriesOf(part)
  const symbols = part ? dataSymbolsOf(part as Bag) : []
  const run = newRun()
  const levels = readDepth('contains', depth)
  for (const holder of levels ? reach([subject], levels) : [subject]) {
    const isHeld = heldBy(holder, run)
    const hasEntries = wanted.every(([key, value]) => isHeld(value, key, part))
    if (hasEntries && symbols.every(symbol => holdsSymbol(holder, part, symbol, run))) return true
  }
  return false
}
