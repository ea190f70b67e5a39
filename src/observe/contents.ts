// Tells whether a call changed an object that is reported as a whole: list its contents before and after, and compare.
// `eq` on two copies would be less exact, because a copy lacks private fields, and it would add much to a bundle.
import { obtain } from '../internal/cache.js'
import { readData, shapeOf } from '../internal/entries.js'
import { type AnyObject, isObject, sameValueZero } from '../internal/value.js'
import { builtinOf } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { shallowCopy } from '../model/shallow.js'

/** In a list of contents, says that the next item is the number of an object. */
const OBJECT_NUMBER = {}

/** The values that one object holds directly. */
function heldBy(object: object): unknown[] {
  const codec = codecOf(object)
  if (codec) return [codec.encode(object)]
  const { keys, values } = readData(object)
  return [...keys, ...values, ...Array.from(builtinOf(object)?.read(object as AnyObject) ?? [])]
}

/** Lists what an object holds, as values that can be compared by identity. */
export function contentsOf(data: AnyObject): ArrayLike<unknown> {
  // Copying a typed array is much faster than listing its entries.
  if (!codecOf(data)) return shapeOf(data) === 'Array' ? (shallowCopy(data) as never) : heldBy(data)
  // A codec returns new objects each time, so each one is replaced by a number, and its own contents follow.
  const contents: unknown[] = []
  const numbers = new Map<object, number>([[data, 0]])
  for (const [object] of numbers) {
    const held = heldBy(object)
    contents.push(Object.getPrototypeOf(object), held.length)
    for (const value of held) {
      // What `clone` keeps by reference, such as a handle, counts as itself.
      if (!isObject(value) || (!codecOf(value) && shallowCopy(value) === value)) contents.push(value)
      else
        contents.push(
          OBJECT_NUMBER,
          obtain(numbers, value, () => numbers.size),
        )
    }
  }
  return contents
}

export function areSame(before: ArrayLike<unknown>, after: ArrayLike<unknown>): boolean {
  for (let index = 0; index < before.length; index++) if (!sameValueZero(before[index], after[index])) return false
  return before.length === after.length
}
