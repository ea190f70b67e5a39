import { fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { toKey } from '../internal/value.js'
import { define, store } from '../internal/write.js'
import { builtinNameOf } from '../model/nature.js'
import { shallowCopy } from '../model/shallow.js'
import { stepsOf } from './parse.js'
import type { Path, Settable, WithPath } from './types.js'
import { checkPlace, checkSubject, holdersOf, nest } from './write.js'

/**
 * Makes a copy with the value set at a path, as `setAt` would set it. Only the objects along the path are copied,
 * and the other branches are shared.
 *
 * @example
 * const state = { a: { n: 1 }, b: {} }
 * withAt(state, 'a.n', 2) // => { a: { n: 2 }, b: {} }
 * withAt(state, 'a.n', 2).b === state.b // => true
 */
export function withAt<T extends object, const P extends Path, V extends Settable<T, P>>(
  subject: T,
  path: P,
  value: V,
): WithPath<T, P, V>
export function withAt(subject: unknown, path: unknown, value: unknown): unknown {
  const steps = stepsOf('withAt', subject, path)
  if (subject == null) return nest('withAt', steps, 0, value)
  checkSubject('withAt', subject)
  if (!steps.length) return value
  const holders = holdersOf(dataOf(subject), steps)
  let result = nest('withAt', steps, holders.length, value)
  for (let index = holders.length; index--; ) {
    const key = steps[index]
    const copy = shallowCopy(holders[index])
    if (copy === holders[index]) fail('withAt', 'a path through objects that can be copied')
    const shape = checkPlace('withAt', copy, key, result)
    // A class's setter could write into a branch that the copy shares with the original.
    if (shape !== 'Object' || Object.hasOwn(copy, toKey(key)) || builtinNameOf(copy)) store(copy, key, result, shape)
    else define(copy, toKey(key), result, true)
    result = copy
  }
  return result
}
