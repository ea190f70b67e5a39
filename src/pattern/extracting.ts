import { sizeOf } from '../internal/entries.js'
import { append, emptyOf } from '../internal/write.js'
import { ABSENT } from '../rule/child.js'
import { apply } from './apply.js'
import { applyToNothing, itemsIn, partAt } from './items.js'
import type { PatternMode } from './run.js'

/** The mode of `extract`. It keeps whatever fits, and ignores the counts of the run. */
export const EXTRACTING: PatternMode = {
  keepOfCall: result => (result === undefined ? ABSENT : result),
  keepOfBranch: kept => (sizeOf(kept) ? kept : ABSENT),

  /** Each item goes through the first part that keeps something of it. */
  applyArray(run, place, value) {
    const items = itemsIn(value)
    const { length } = place.part as unknown[]
    if (!items?.values.length || length > 1) applyToNothing(run, place)
    if (!items) return ABSENT
    run.found = true
    const { values, keys, shape } = items
    const result = emptyOf(shape)
    for (let index = 0; index < values.length; index++) {
      let kept: unknown = ABSENT
      for (let part = 0; part < length && kept === ABSENT; part++) {
        kept = apply(run, partAt(place, part), values[index], keys ? keys[index] : index, value)
      }
      if (kept !== ABSENT) append(result, index, kept, shape)
    }
    return result
  },
}
