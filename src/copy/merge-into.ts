import { earlierWins, newMerge } from './combine.js'
import { mergeInPlace } from './in-place.js'
import type { Layered, Sources } from './literal-types.js'
import type { Folded } from './types.js'

/**
 * Merges the sources into the subject deeply, in place. Later sources win, and only two plain objects are merged.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * assignDeep({ db: { host: 'h', port: 1 } }, { db: { port: 2 } }) // => { db: { host: 'h', port: 2 } }
 */
export function assignDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'assignDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function assignDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'assignDeep'>
export function assignDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInPlace(newMerge('assignDeep'), subject, sources)
}

/**
 * Fills what is null or undefined in the subject, at any depth of plain objects, in place. Earlier sources win.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * extendDeep({ db: { port: 9 } }, { db: { port: 1, host: 'h' } }) // => { db: { port: 9, host: 'h' } }
 */
export function extendDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'extendDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function extendDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'extendDeep'>
export function extendDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInPlace(newMerge('extendDeep', earlierWins), subject, sources)
}
