import { append, emptyOf } from '../internal/write.js'
import { ABSENT } from '../rule/child.js'
import { apply } from './apply.js'
import { applyToNothing, itemsIn, partAt } from './items.js'
import { checkpointOf, type PatternMode, rewind } from './run.js'

/** The mode of `match`, in which the whole pattern must fit. */
export const MATCHING: PatternMode = {
  keepOfCall: (result, value) => (result ? value : ABSENT),
  keepOfBranch: kept => kept,

  /** Each part takes the first item that it fits. */
  applyArray(run, place, value) {
    const items = itemsIn(value)
    if (!items?.values.length) applyToNothing(run, place)
    if (!items) return ABSENT
    const { values, keys, shape } = items
    const result = emptyOf(shape)
    parts: for (let part = 0; part < (place.part as unknown[]).length; part++) {
      const mark = checkpointOf(run)
      for (let index = 0; index < values.length; index++) {
        const kept = apply(run, partAt(place, part), values[index], keys ? keys[index] : index, value)
        if (run.misses === mark.misses) {
          append(result, index, kept, shape)
          continue parts
        }
        rewind(run, mark)
      }
      run.misses++
    }
    return result
  },
}
