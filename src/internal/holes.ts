/** An array can be 4 billion long and hold nothing, so work that follows its length needs a limit. */
const HOLE_LIMIT = 5_000_000

/** Whether `eq` and `clone` must go through an array by its keys, and not by every index up to its length. */
export const isHugeWithGaps = (array: unknown[]): boolean =>
  array.length > 1_000_000 && Array.isArray(array) && Array.prototype.includes.call(array, undefined)

/** The holes that one call of the function `name` has met so far. */
export interface HoleCount {
  name: string
  holes: number
}

/** Counts the holes of an array before a loop over its indexes, and throws past the limit. Other values have none. */
export function countHoles(count: HoleCount, value: unknown): void {
  if (!Array.isArray(value) || !Array.prototype.includes.call(value, undefined)) return
  // `Object.values` skips the holes without visiting them.
  count.holes += value.length - Object.values(value).length
  if (count.holes > HOLE_LIMIT)
    throw new RangeError(`${count.name}: the arrays are past the limit of ${HOLE_LIMIT} holes`)
}
