import { hasKey, valueAt } from '../internal/lookup.js'
import { hasOwn, isUntagged } from '../internal/value.js'
import { stepsOf } from './parse.js'
import type { Path, PathIn } from './types.js'

/**
 * Checks whether a path exists, even if it holds `undefined`. Properties of `Object.prototype` do not count.
 *
 * @param {any} subject - The value to look in.
 * @param {Path} path - A key, an array of keys, or text such as `'a.b[0]'`.
 * @returns {boolean} Whether the path exists.
 * @example
 * hasAt({ a: { b: undefined } }, 'a.b') // => true
 * hasAt({}, 'toString') // => false
 */
export function hasAt<T, const P extends Path>(subject: T, path: PathIn<T, P>): boolean
export function hasAt(subject: unknown, path: unknown): boolean {
  const steps = stepsOf('hasAt', subject, path)
  let value = subject
  for (let index = 0; index < steps.length; index++) {
    const key = steps[index] as PropertyKey
    if (typeof key !== 'object' && isUntagged(value) && hasOwn(value, key)) value = value[key]
    else if (hasKey(value, key)) value = valueAt(value, key)
    else return false
  }
  return true
}
