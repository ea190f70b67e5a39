import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { isPrimitive } from '../internal/value.js'
import { toText } from '../value/text.js'

/** A part of a rule, a pattern or a `reshape` step. It links to its parent, so that an error can say where it is. */
export interface Place<Part = unknown> {
  part: Part
  /** The part's key in its parent. At the root, the name of the function that was called. */
  key: unknown
  parent?: Place
  /** How many arrays and objects enclose the part. `enter` adds one for the part itself. */
  level: number
  /** The public function that was called, for error messages. */
  name: string
}

/** Cycles are searched for down to this level. A deeper cycle throws when it reaches the nesting limit. */
const CYCLE_LEVELS = 100

export const placeOf = <Part>(part: Part, key: unknown, parent?: Place): Place<Part> => ({
  part,
  key,
  parent,
  level: parent ? parent.level : 0,
  name: parent ? parent.name : (key as string),
})

/** Throws a TypeError that says what was expected at this place. */
export function failAt(place: Place, expected: string): never {
  const { name, part } = place
  let location = ''
  for (let at = place; at.parent; at = at.parent)
    location = `${at.parent.parent ? '.' : ' at '}${String(at.key)}${location}`
  return fail(name, expected + location + (isPrimitive(part) ? `, not ${toText(name, part)}` : ''))
}

/** Returns `read(place.part)`. If that throws, it throws a TypeError that says what was expected at this place. */
export function readPart<T>(place: Place, expected: string, read: (part: unknown) => T): T {
  try {
    return read(place.part)
  } catch {
    return failAt(place, expected)
  }
}

/** Call this before reading the children of a part. It throws for a cycle, or for nesting that is too deep. */
export function enter(place: Place): void {
  checkNesting(place.name, ++place.level)
  if (place.level > CYCLE_LEVELS) return
  for (let above = place.parent; above; above = above.parent) if (above.part === place.part) failAt(place, 'no cycle')
}
