import { fail } from '../internal/check.js'
import { collect, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { quote } from '../internal/location.js'
import { isEntry, valueAt } from '../internal/lookup.js'
import { type Bag, convert, isObject } from '../internal/value.js'
import { GAP_LIMIT, store } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { copyHolder, putChild } from '../path/copy-holder.js'
import { stepsIn } from '../path/parse.js'
import type { Unflattened } from './flat-types.js'

/**
 * Builds nested data from an object of path texts, as `setAt` would: the reverse of `toPaths`. The result is an array
 * if every path starts with an index. A value that a later path goes into is copied first. Leaving more than 100,000
 * empty places in the arrays, all together, is a RangeError.
 *
 * @example
 * fromPaths({ 'a.b[0]': 1, '["x.y"]': 2, 'n.0': 3 }) // => { a: { b: [1] }, 'x.y': 2, n: { 0: 3 } }
 */
export function fromPaths<T extends object>(flat: T): Unflattened<T>
export function fromPaths(flat: unknown): unknown {
  const data = dataOf(flat ?? {})
  if (!isObject(data) || !/plain|instance|Map/.test(categoryOf(data))) fail('fromPaths', 'an object of paths')
  const paths = collect(data, (leaf, text) =>
    typeof text === 'string' ? { text, steps: stepsIn('fromPaths', text), leaf } : fail('fromPaths', 'paths as text'),
  )
  const root = paths.length && paths.every(({ steps }) => typeof steps[0] === 'number') ? [] : {}
  const made = new Set<unknown>([root])
  // Paths may come in any order, so each of the others may yet fill a place that one has skipped.
  let room = GAP_LIMIT + paths.length - 1

  for (const { text, steps, leaf } of paths) {
    let holder: unknown = root
    for (let index = 0; index < steps.length; index++) {
      const key = steps[index]
      const shape = shapeOf(holder)
      let child = leaf
      if (index < steps.length - 1) {
        child = isEntry(holder, key, shape) && valueAt(holder, key, shape)
        if (made.has(child)) {
          holder = child
          continue
        }
        if (!isObject(child)) child = typeof steps[index + 1] === 'number' ? [] : {}
        else if (/plain|array|Map/.test(categoryOf(dataOf(child)))) child = copyHolder('fromPaths', child)
        else fail('fromPaths', `a path through plain objects, arrays and Maps, not ${quote(text)}`)
        made.add(child)
      }
      if (Array.isArray(holder)) {
        room -= Math.max(convert(key === 'length' ? child : key, Number) - holder.length, 0) || 0
        if (room < 0) {
          throw new RangeError(`fromPaths: ${quote(text)} is past the limit of ${GAP_LIMIT} empty places in lists`)
        }
        if (key === 'length') fail('fromPaths', `a path to an item of a list, not ${quote(text)}`)
      }
      if (shape === 'Map') putChild('fromPaths', holder as Bag, key, child)
      else store(holder, key, child, shape)
      holder = child
    }
  }
  return root
}
