import { checkObject } from '../internal/check.js'
import { type Entry, visitData } from '../internal/entries.js'
import { storeAll } from '../internal/write.js'
import type { Layered, Sources } from './literal-types.js'
import type { Folded } from './types.js'

/** The entries of the sources, and what they hold under symbols. */
export function carriedBy(...sources: unknown[]): Entry[] {
  const entries: Entry[] = []
  for (const source of sources) visitData(source, (value, key) => entries.push([key, value]))
  return entries
}

/**
 * Copies the entries and symbol keys of the sources into the subject, in place. Later sources win, and null and
 * undefined are passed over. Unlike `Object.assign`, it writes `__proto__` as data and takes Maps.
 *
 * @example
 * assign({ a: 1 }, { a: 2, b: 2 }, null, { b: 3 }) // => { a: 2, b: 3 }
 */
export function assign<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'assign', Wanted>
// For sources that do not fit the subject's literal types.
export function assign<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'assign'>
export function assign(subject: unknown, ...sources: unknown[]): unknown {
  checkObject('assign', subject)
  return storeAll('assign', subject, carriedBy(...sources))
}
