import { accessorOf, hasKey } from '../internal/lookup.js'
import { type AnyObject, invoke, toKey } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'
import { hasAt } from './has-at.js'
import { stepsOf } from './parse.js'
import type { Path, PathIn } from './types.js'
import { checkSubject, holdersOf, isCollectionKey, writeBack } from './write.js'

/** Whether a path ends at a getter of an instance that itself came from a getter. Deleting it would not delete the data. */
function isFieldOfModel(holders: AnyObject[], steps: readonly unknown[]): boolean {
  const isAccessor = (index: number): boolean => !!accessorOf(holders[index], toKey(steps[index]))
  const last = steps.length - 1
  return last > 0 && !isPlainObject(holders[last]) && isAccessor(last) && isAccessor(last - 1)
}

/**
 * Deletes the value at a path, in place. Like `delete`, it leaves a hole in an array, and it leaves an inherited or
 * undeletable property where it is.
 *
 * @param {object} subject - The object to change.
 * @param {Path} path - What to delete.
 * @returns {boolean} Whether the path is now missing.
 * @example
 * const state = { a: { n: 1 } }
 * deleteAt(state, 'a.n') // => true
 * state // => { a: {} }
 */
export function deleteAt<T extends object, const P extends Path>(subject: T, path: PathIn<T, P>): boolean
export function deleteAt(subject: unknown, path: Path): boolean {
  checkSubject('deleteAt', subject)
  const steps = stepsOf('deleteAt', subject, path)
  const last = steps.length - 1
  const holders = holdersOf(subject, steps)
  const holder = holders[last]
  if (holder) {
    if (isCollectionKey(holder, steps[last])) invoke(holder, 'delete', steps[last])
    else if (!isFieldOfModel(holders, steps)) Reflect.deleteProperty(holder, toKey(steps[last]))
    let metCopy = false
    writeBack(holders, steps, () => {
      metCopy = true
      return !hasAt(subject, path)
    })
    // The path still leads to this holder, so it need not be followed again. A single key may now be read as a path.
    if (!metCopy && last > 0) return !hasKey(holder, steps[last])
  }
  return !hasAt(subject, path)
}
