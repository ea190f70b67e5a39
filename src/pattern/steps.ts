import { sizeOf } from '../internal/entries.js'
import { isPlainObject } from '../model/category.js'
import { enter, type Place, placeOf } from '../rule/place.js'

/** Lists of steps that share lists can spell out exponentially many, so repeats are counted for a whole call. */
export interface Repeats {
  repeats: number
}

/** Past this many, a map or a list runs only where it stands last, which is where it decides the result. */
const REPEAT_LIMIT = 10_000

/** A map or a list holds steps. So under a key, a list with one of them in it is steps, and any other is a path. */
export const holdsSteps = (part: unknown): boolean => Array.isArray(part) || isPlainObject(part)

/** The paths and maps in a list of steps and in the lists inside it, in order. */
export function stepsIn(count: Repeats, root: Place): Place[] {
  const steps: Place[] = []
  const seen = new Set<unknown>()
  // It goes backwards, to meet the last of the repeats first.
  const gather = (place: Place): void => {
    const { part } = place
    if (seen.has(part)) {
      if (count.repeats > REPEAT_LIMIT) return
      count.repeats += sizeOf(part) + 1
    }
    if (Array.isArray(part)) {
      enter(place)
      for (let index = part.length; index--; ) gather(placeOf(part[index], index, place))
    } else steps.push(place)
    if (holdsSteps(part)) seen.add(part)
  }
  gather(root)
  return steps.reverse()
}
