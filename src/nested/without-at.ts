import { obtain } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { hasKey, lookup } from '../internal/lookup.js'
import { type AnyObject, hasOwn, invoke, toKey } from '../internal/value.js'
import { stepsOf } from '../path/parse.js'
import type { Path, PathsIn } from '../path/types.js'
import { checkSubject, holdersOf, isCollectionKey } from '../path/write.js'
import { newEditor, own, ownChild } from './editor.js'
import type { Without } from './without-types.js'

/** Whether a holder has a key itself. An array has every index below its length, also a hole. */
function hasOwnKey(holder: AnyObject, key: unknown): boolean {
  if (isCollectionKey(holder, key)) return hasKey(holder, key)
  const property = toKey(key)
  if (!Array.isArray(holder) || typeof property === 'symbol') return hasOwn(holder, property)
  return /^(0|[1-9]\d*)$/.test(property)
    ? Number(property) < holder.length
    : property !== 'length' && hasOwn(holder, property)
}

function removeFrom(copy: AnyObject, keys: unknown[]): void {
  for (const key of keys) {
    if (isCollectionKey(copy, key)) invoke(copy, 'delete', key)
    else if (!Reflect.deleteProperty(copy, toKey(key))) fail('withoutAt', `${String(key)} to be deletable`)
  }
  if (!Array.isArray(copy)) return
  const removed = new Set(keys.map(toKey))
  let kept = 0
  for (let index = 0; index < copy.length; index++) {
    if (removed.has(`${index}`)) continue
    if (index in copy) copy[kept++] = copy[index]
    else delete copy[kept++]
  }
  copy.length = kept
}

/**
 * Returns a copy without some paths. Only the objects along the paths are copied, and the other branches are shared.
 * An array closes its gaps, but each index means a position in the subject, before any removal.
 *
 * @param {object} subject - The nested data. It is not changed.
 * @param {...Path} paths - What to leave out. A missing or inherited key is ignored.
 * @returns {object} The copy.
 * @example
 * withoutAt({ user: { name: 'a', password: 'x' } }, 'user.password') // => { user: { name: 'a' } }
 * withoutAt({ tags: ['p', 'q', 'r'] }, 'tags[0]', 'tags[1]') // => { tags: ['r'] }
 */
export function withoutAt<T extends object, const L extends readonly Path[]>(
  subject: T,
  ...paths: PathsIn<T, L>
): Without<T, L>
export function withoutAt(subject: unknown, ...paths: unknown[]): unknown {
  const data = dataOf(subject ?? {})
  checkSubject('withoutAt', data)
  const editor = newEditor('withoutAt')
  const root = own(editor, data)
  // The keys to remove from each copy. They are removed last, so that no index shifts while paths are still read.
  const removals = new Map<AnyObject, unknown[]>()

  for (const path of paths) {
    const steps = stepsOf('withoutAt', data, path)
    const last = steps.length - 1
    if (last < 0) fail('withoutAt', 'a path with a step')
    const holders = holdersOf(data, steps)
    if (!holders[last] || !hasOwnKey(holders[last], steps[last])) continue
    let copy = root
    for (let index = 0; index < last; index++) {
      // A class's getter may fail on a copy, so its value comes from the original.
      const child = hasOwnKey(copy, steps[index]) && lookup(copy, steps[index])
      copy = ownChild(editor, copy, steps[index], editor.owned.has(child) ? (child as AnyObject) : holders[index + 1])
    }
    obtain(removals, copy, () => []).push(steps[last])
  }
  for (const [copy, keys] of removals) removeFrom(copy, keys)
  return root
}
