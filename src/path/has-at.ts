import { shapeOf } from '../internal/entries.js'
import { hasKey, valueAt } from '../internal/lookup.js'
import { stepsOf } from './parse.js'
import type { Path, PathIn } from './types.js'

/**
 * Tells whether a path exists, even if it holds `undefined`.
 *
 * @example
 * hasAt({ a: { b: undefined } }, 'a.b') // => true
 * hasAt({}, 'toString') // => false
 */
export function hasAt<T, const P extends Path>(subject: T, path: PathIn<T, P>): boolean
export function hasAt(subject: unknown, path: unknown): boolean {
  let holder = subject
  for (const key of stepsOf('hasAt', subject, path)) {
    const shape = shapeOf(holder)
    if (!hasKey(holder, key, shape)) return false
    holder = valueAt(holder, key, shape)
  }
  return true
}
