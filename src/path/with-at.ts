import { dataOf } from '../internal/layer.js'
import { copyHolder, putChild } from './copy-holder.js'
import { stepsOf } from './parse.js'
import type { Path, PathIn } from './types.js'
import { checkSubject, holdersOf, nest } from './write.js'
import type { Settable, WithPath } from './write-types.js'

/**
 * Returns a copy with a value set at a path, as `setAt` would set it. Only the objects along the path are copied, and
 * the other branches are shared.
 *
 * @param {object} subject - The nested data. It is not changed.
 * @param {Path} path - Where to put the value.
 * @param {any} value - The new value.
 * @returns {object} The copy.
 * @example
 * const state = { a: { n: 1 }, b: {} }
 * withAt(state, 'a.n', 2) // => { a: { n: 2 }, b: {} }
 * withAt(state, 'a.n', 2).b === state.b // => true
 */
export function withAt<T extends object, const P extends Path, V extends Settable<T, P>>(
  subject: T,
  path: PathIn<T, P>,
  value: V,
): WithPath<T, P, V>
export function withAt(subject: unknown, path: unknown, value: unknown): unknown {
  const steps = stepsOf('withAt', subject, path)
  if (subject == null) return nest('withAt', steps, 0, value)
  checkSubject('withAt', subject)
  if (!steps.length) return value
  const holders = holdersOf(dataOf(subject), steps)
  let result = nest('withAt', steps, holders.length, value)
  const call = { name: 'withAt', holes: 0 }
  for (let index = holders.length; index--; ) {
    const copy = copyHolder(call, holders[index])
    putChild('withAt', copy, steps[index], result)
    result = copy
  }
  return result
}
