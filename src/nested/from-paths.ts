import { fail } from '../internal/check.js'
import { collect, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { quote } from '../internal/location.js'
import { isEntry, valueAt } from '../internal/lookup.js'
import { convert, isObject } from '../internal/value.js'
import { GAP_LIMIT, store } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { stepsIn } from '../path/parse.js'
import { adopt, merged, newEditor, own } from './editor.js'
import type { Unflattened } from './flat-types.js'

/**
 * Builds nested data from an object whose keys are paths: the reverse of `toPaths`. Each value is set as `setAt` would
 * set it, except that a plain object is merged with a plain object that earlier paths wrote there. The input is not
 * changed.
 *
 * @param {object | Map} flat - The values, by path.
 * @returns {object | Array} The nested data. It is an array if every path starts with an index, such as `[0]`.
 * @example
 * fromPaths({ 'a.b[0]': 1, '["x.y"]': 2, 'n.0': 3 }) // => { a: { b: [1] }, 'x.y': 2, n: { 0: 3 } }
 * fromPaths({ 'db.host': 'h', db: { port: 1 } }) // => { db: { host: 'h', port: 1 } }
 */
export function fromPaths<T extends object>(flat: T): Unflattened<T>
export function fromPaths(flat: unknown): unknown {
  const data = dataOf(flat ?? {})
  if (!isObject(data) || !(shapeOf(data) === 'Pairs' || /plain|instance|Map/.test(categoryOf(data))))
    fail('fromPaths', 'an object of paths')
  const paths = collect(data, (leaf, text) =>
    typeof text === 'string' ? { text, steps: stepsIn('fromPaths', text), leaf } : fail('fromPaths', 'paths as text'),
  )
  const editor = newEditor('fromPaths')
  const root = adopt(editor, paths.length && paths.every(({ steps }) => typeof steps[0] === 'number') ? [] : {})
  // Paths may come in any order, so each later path may still fill an index that an earlier one skipped.
  let holesLeft = GAP_LIMIT + paths.length - 1

  for (const { text, steps, leaf } of paths) {
    let holder: unknown = root
    for (let index = 0; index < steps.length; index++) {
      const key = steps[index]
      const shape = shapeOf(holder)
      const isLast = index === steps.length - 1
      const held = (!isLast || isObject(leaf)) && isEntry(holder, key, shape) && valueAt(holder, key, shape)
      let child: unknown
      if (isLast) child = merged(editor, held, leaf)
      else if (!isObject(held)) child = adopt(editor, typeof steps[index + 1] === 'number' ? [] : {})
      else if (editor.owned.has(held) || /plain|array|Map/.test(categoryOf(dataOf(held)))) child = own(editor, held)
      else fail('fromPaths', `a path through plain objects, arrays and Maps, not ${quote(text)}`)

      if (Array.isArray(holder)) {
        holesLeft -= Math.max(convert(key === 'length' ? child : key, Number) - holder.length, 0) || 0
        if (holesLeft < 0) {
          throw new RangeError(`fromPaths: ${quote(text)} is past the limit of ${GAP_LIMIT} empty places in lists`)
        }
        if (key === 'length') fail('fromPaths', `a path to an item of a list, not ${quote(text)}`)
      }
      if (isLast || child !== held) store(holder, key, child, shape)
      holder = child
    }
  }
  return root
}
