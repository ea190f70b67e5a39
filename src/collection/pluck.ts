import { checkKey } from '../internal/check.js'
import type { Mapped, ValueOf } from '../internal/types.js'
import { selector } from '../path/read.js'
import type { At, Path, PathIn } from '../path/types.js'
import { map } from './map.js'

/**
 * Makes the same kind of collection with each value replaced by what it holds at the path, or by `undefined`.
 *
 * @example
 * pluck({ ann: { age: 41 }, bo: {} }, 'age') // => { ann: 41, bo: undefined }
 */
export function pluck<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): Mapped<T, At<ValueOf<T>, P>>
export function pluck(subject: unknown, path: unknown): unknown {
  if (!Array.isArray(path)) checkKey('pluck', path)
  return map(subject, selector('pluck', path))
}
