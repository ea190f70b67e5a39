import { mergeAll, newMerge } from './combine.js'
import type { MergeResult, Sources } from './literal-types.js'
import type { MergedAll } from './types.js'

/**
 * Returns a deep merge that shares no plain object or array with its inputs. Only two plain objects are merged. Any other
 * value replaces the earlier one, including an array and `undefined`. Dates, Maps and instances are kept by reference.
 *
 * @param {object} subject - The first object. If it is an array, the result is an array, merged by index.
 * @param {...object} sources - The objects to merge in. Later ones win. Falsy ones are skipped.
 * @returns {object} The new object.
 * @example
 * merge({ a: { x: 1, tags: [1, 2] } }, { a: { y: 2, tags: [3] } }) // => { a: { x: 1, tags: [3], y: 2 } }
 */
export function merge<T extends object | null | undefined, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, 'assignDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function merge<T extends object | null | undefined, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): MergedAll<T, S, 'assignDeep'>
export function merge(...inputs: unknown[]): unknown {
  return mergeAll(newMerge('merge'), inputs)
}
