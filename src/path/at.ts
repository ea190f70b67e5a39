import { readPath } from './read.js'
import type { At, AtOr, Path, PathIn } from './types.js'

/**
 * Reads the value at a path, or gives the fallback when that is `undefined` or the path breaks.
 * A key that exists with the whole text as its name wins, and a Map is entered by key.
 *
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
