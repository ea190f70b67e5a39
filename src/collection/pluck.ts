import { checkKey } from '../internal/check.js'
import type { Mapped, ValueOf } from '../internal/types.js'
import { readerOf } from '../path/read.js'
import type { At, Path, PathIn } from '../path/types.js'
import { map } from './map.js'

/**
 * Reads the same path from each value of a collection. Where the path is missing, the result has `undefined`.
 *
 * @param {Collection} subject - The collection to read.
 * @param {Path} path - The path to read from each value.
 * @returns {Collection} A new collection of the same kind.
 * @example
 * pluck({ ann: { age: 41 }, bo: {} }, 'age') // => { ann: 41, bo: undefined }
 */
export function pluck<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): Mapped<T, At<ValueOf<T>, P>>
export function pluck(subject: unknown, path: unknown): unknown {
  if (!Array.isArray(path)) checkKey('pluck', path)
  return map(subject, readerOf('pluck', path))
}
