import { readPath } from './read.js'
import type { At, AtOr, Path, PathIn } from './types.js'

/**
 * Returns the value at a path. If the subject has a key that equals the whole text of the path, that key wins. A Map is
 * entered by key.
 *
 * @param {any} subject - The value to read from.
 * @param {Path} path - A key, an array of keys, or text such as `'a.b[0]'`.
 * @param {any} [fallback] - Returned if the path is missing or holds `undefined`.
 * @returns {any} The value, or the fallback.
 * @example
 * at({ lines: [{ sku: 'A1' }] }, 'lines[0].sku') // => 'A1'
 * at({ note: null }, 'note.text', 'none') // => 'none'
 */
export function at<T, const P extends Path>(subject: T, path: PathIn<T, P>): At<T, P>
export function at<T, const P extends Path, F>(subject: T, path: PathIn<T, P>, fallback: F): AtOr<T, P, F>
export function at(subject: unknown, path: unknown, fallback?: unknown): unknown {
  const value = readPath('at', subject, path)
  return value === undefined ? fallback : value
}
