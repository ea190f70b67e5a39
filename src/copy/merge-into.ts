import { earlierWins, newMerge } from './combine.js'
import { mergeInPlace } from './in-place.js'
import type { MergeResult, Sources } from './literal-types.js'
import type { MergedAll } from './types.js'

/**
 * Merges the sources into the subject deeply, in place. Only two plain objects are merged, and any other value replaces
 * the earlier one. Plain objects and arrays are copied in, so a later change to the subject never changes a source.
 *
 * @param {object} subject - The object to change.
 * @param {...object} sources - The objects to merge in. Later ones win. Falsy ones are skipped.
 * @returns {object} The subject.
 * @example
 * assignDeep({ db: { host: 'h', port: 1 } }, { db: { port: 2 } }) // => { db: { host: 'h', port: 2 } }
 */
export function assignDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, 'assignDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function assignDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): MergedAll<T, S, 'assignDeep'>
export function assignDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInPlace(newMerge('assignDeep'), subject, sources)
}

/**
 * Fills in the keys that are missing, `null` or `undefined` in the subject and its nested plain objects, in place. Plain
 * objects and arrays are copied in, so a later change to the subject never changes a source.
 *
 * @param {object} subject - The object to change.
 * @param {...object} sources - The default values. Earlier sources win. Falsy ones are skipped.
 * @returns {object} The subject.
 * @example
 * extendDeep({ db: { port: 9 } }, { db: { port: 1, host: 'h' } }) // => { db: { port: 9, host: 'h' } }
 */
export function extendDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, 'extendDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function extendDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): MergedAll<T, S, 'extendDeep'>
export function extendDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInPlace(newMerge('extendDeep', earlierWins), subject, sources)
}
