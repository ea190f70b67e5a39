import type { ResultType } from '../internal/types.js'
import { stepsOf } from './parse.js'
import { readPath } from './read.js'
import { setSteps } from './set-at.js'
import type { At, Path, PathIn } from './types.js'
import { checkSubject, holdersOf } from './write.js'

/** The declared object, or an open one where the type has none. */
export type Ensured<V> = ResultType<
  V,
  [Extract<V, object>] extends [never] ? Record<string, unknown> : Extract<V, object>,
  V & object
>

/**
 * Returns the object at a path, and first creates it in place if it is missing. A primitive, an inherited value or a
 * function there is replaced.
 *
 * @param {object} subject - The object to change.
 * @param {Path} path - Where the object should be.
 * @returns {object} The object at the path.
 * @example
 * const app = {}
 * ensureAt(app, 'plugins.search').on = true
 * app // => { plugins: { search: { on: true } } }
 */
export function ensureAt<T extends object, const P extends Path>(subject: T, path: PathIn<T, P>): Ensured<At<T, P>>
export function ensureAt(subject: unknown, path: unknown): unknown {
  checkSubject('ensureAt', subject)
  const steps = stepsOf('ensureAt', subject, path)
  if (holdersOf(subject, steps, steps.length).length <= steps.length) setSteps('ensureAt', subject, steps, {})
  // Read back, so that an observed subject returns an observed object.
  return readPath('ensureAt', subject, steps)
}
