import { fail } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { isPrimitive } from '../internal/value.js'
import { toText } from '../value/text.js'

/** A part of a rule, a pattern or a reshaping step, with the way to it, so that an error can say where it is. */
export interface Place<Part = unknown> {
  part: Part
  /** The part's key in its parent. At the root, the name of the function that was called. */
  key: unknown
  parent?: Place
  level: number
}

export const placeOf = <Part>(part: Part, key: unknown, parent?: Place): Place<Part> => ({
  part,
  key,
  parent,
  level: parent?.level ?? 0,
})

/** Refuses the part at a place. */
export function refuse(place: Place, expected: string): never {
  const keys: unknown[] = []
  let root = place
  for (; root.parent; root = root.parent) keys.unshift(root.key)
  const name = root.key as string
  const location = keys.length ? ` at ${keys.map(String).join('.')}` : ''
  return fail(name, expected + location + (isPrimitive(place.part) ? `, not ${toText(name, place.part)}` : ''))
}

/** What `read` makes of the part at a place, which is refused if that throws. */
export function readPart<T>(place: Place, expected: string, read: (part: unknown) => T): T {
  try {
    return read(place.part)
  } catch {
    return refuse(place, expected)
  }
}

/** Called on going into a part that has parts of its own. */
export function enter(place: Place): void {
  let above = place
  while (above.parent) {
    above = above.parent
    if (above.part === place.part) refuse(place, 'no cycle')
  }
  checkNesting(above.key as string, ++place.level)
}
