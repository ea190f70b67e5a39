import { fail } from '../internal/check.js'
import { valuesOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, invoke, sameValueZero, toKey } from '../internal/value.js'
import { checkWritable, store } from '../internal/write.js'
import { builtinNameOf } from '../model/category.js'
import { refillFor } from '../model/refill.js'
import { stepsOf } from './parse.js'
import { readPath } from './read.js'
import type { Path, PathIn } from './types.js'
import { checkPlace, checkSubject, holdersOf, nest, writeBack } from './write.js'
import type { Settable, WithPath } from './write-types.js'

/** Replaces the content of a Set, a Date or the like. `observe` reports a change to such a subject with the empty path. */
function refill(subject: AnyObject, value: unknown): void {
  const name = builtinNameOf(dataOf(subject))
  const refillBuiltin = refillFor(dataOf(subject))
  if (name !== builtinNameOf(Object(dataOf(value))) || !(name === 'Set' || refillBuiltin))
    fail('setAt', 'a path with a step')
  if (refillBuiltin) refillBuiltin(subject, dataOf(value) as AnyObject)
  else {
    const members = valuesOf(value)
    invoke(subject, 'clear')
    for (const member of members) invoke(subject, 'add', member)
  }
}

/** Sets a value with a single write to the user's data, so that nothing has changed if it throws. */
export function setSteps(name: string, subject: AnyObject, steps: readonly unknown[], value: unknown): void {
  const holders = holdersOf(subject, steps)
  const last = holders.length - 1
  const rest = nest(name, steps, last + 1, value)
  const shape = checkPlace(name, holders[last], steps[last], rest)
  // A shorter length deletes items one by one, and stops at the first that cannot be deleted.
  if (shape === 'Array' && toKey(steps[last]) === 'length') checkWritable(name, holders[last], [['length', rest]])
  try {
    store(holders[last], steps[last], rest, shape)
  } catch (error) {
    // Looking for the reason only after an error keeps other writes fast.
    checkWritable(name, holders[last], [[steps[last], rest]])
    throw error
  }
  const isKept = (): boolean => sameValueZero(dataOf(readPath(name, subject, steps)), dataOf(value))
  if (!writeBack(holders, steps, isKept)) fail(name, 'a setter beside a getter that gives a copy')
}

/**
 * Sets the value at a path, in place. A step that is missing, primitive, inherited or a function becomes a new object.
 * It becomes an array if the next step is an index: `[0]` in a string, or a number in an array of keys.
 *
 * @param {object} subject - The object to change.
 * @param {Path} path - Where to put the value. An index more than 100,000 past the end of an array is a RangeError.
 * @param {any} value - The new value.
 * @returns {object} The subject.
 * @example
 * setAt({ user: null }, 'user.tags[0]', 'new') // => { user: { tags: ['new'] } }
 * setAt({}, 'users.900000001', true) // => { users: { 900000001: true } }
 */
export function setAt<T extends object, const P extends Path, V extends Settable<T, P>>(
  subject: T,
  path: PathIn<T, P>,
  value: V,
): WithPath<T, P, V>
export function setAt(subject: unknown, path: unknown, value: unknown): unknown {
  checkSubject('setAt', subject)
  const steps = stepsOf('setAt', subject, path)
  if (steps.length) setSteps('setAt', subject, steps, value)
  else refill(subject, value)
  return subject
}
