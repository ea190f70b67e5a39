import { fail } from '../internal/check.js'
import { isKeyed, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { hasKey, lookup } from '../internal/lookup.js'
import { type Bag, hasOwn, invoke, toKey } from '../internal/value.js'
import { copyHolder, putChild } from '../path/copy-holder.js'
import { stepsOf } from '../path/parse.js'
import type { Path, PathsIn } from '../path/types.js'
import { checkSubject, holdersOf } from '../path/write.js'
import type { Without } from './without-types.js'

/** Whether a key names something of the holder's own. In an array that is any index below its length, a hole too. */
function owns(holder: Bag, key: unknown): boolean {
  if (isKeyed(shapeOf(holder))) return hasKey(holder, key)
  const property = toKey(key)
  if (!Array.isArray(holder) || typeof property === 'symbol') return hasOwn(holder, property)
  return /^(0|[1-9]\d*)$/.test(property)
    ? Number(property) < holder.length
    : property !== 'length' && hasOwn(holder, property)
}

function removeFrom(copy: Bag, keys: unknown[]): void {
  const isTable = isKeyed(shapeOf(copy))
  for (const key of keys) {
    if (isTable) invoke(copy, 'delete', key)
    else if (!Reflect.deleteProperty(copy, toKey(key))) fail('withoutAt', `${String(key)} to be deletable`)
  }
  if (!Array.isArray(copy) || !keys.length) return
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
 * Makes a copy without those paths. Only the objects along them are copied, and the other branches are shared. An
 * array closes its gaps, and every index means a place in the subject. An absent or inherited key is passed over.
 *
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
  const root = copyHolder('withoutAt', data)
  // Each copy, and the keys that it is to lose. They go last, so that no index shifts while paths are still read.
  const losses = new Map<unknown, unknown[]>([[root, []]])

  for (const path of paths) {
    const steps = stepsOf('withoutAt', data, path)
    const last = steps.length - 1
    if (last < 0) fail('withoutAt', 'a path with a step')
    const holders = holdersOf(data, steps)
    if (!holders[last] || !owns(holders[last], steps[last])) continue
    let copy = root
    for (let index = 0; index < last; index++) {
      // A getter may fail on a copy, so only a key that the copy has been given is read there.
      let child = owns(copy, steps[index]) && (lookup(copy, steps[index]) as Bag)
      if (!child || !losses.has(child)) {
        child = copyHolder('withoutAt', holders[index + 1])
        putChild('withoutAt', copy, steps[index], child)
        losses.set(child, [])
      }
      copy = child
    }
    losses.get(copy)?.push(steps[last])
  }
  for (const [copy, keys] of losses) removeFrom(copy as Bag, keys)
  return root
}
