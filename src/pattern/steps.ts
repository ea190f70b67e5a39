import { sizeOf } from '../internal/entries.js'
import { isPlainObject } from '../model/category.js'
import { enter, type Place, placeOf } from '../rule/place.js'

/** Arrays of steps that share inner arrays can mean exponentially many steps, so a call counts the repeats. */
export interface Repeats {
  repeats: number
}

/** Past this many, a repeated map or array runs only in its last place, which is the one that decides the result. */
const REPEAT_LIMIT = 10_000

/** Whether a part is a map or an array. Under a key, an array with such an item is steps, and any other is a path. */
export const holdsSteps = (part: unknown): boolean => Array.isArray(part) || isPlainObject(part)

/** The paths and maps in an array of steps and in the arrays inside it, in order. */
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
