import { checkObject } from '../internal/check.js'
import { type Data, type Entry, readData } from '../internal/entries.js'
import { put, storeAll } from '../internal/write.js'
import type { MergeResult, Sources } from './literal-types.js'
import { takesAll } from './sources.js'
import type { MergedAll } from './types.js'

const entriesIn = ({ keys, values }: Data): Entry[] => keys.map((key, index) => [key, values[index]])

/** The entries and the symbol keys of a source. */
export const entriesAndSymbolsOf = (source: unknown): Entry[] => entriesIn(readData(source))

/**
 * Copies the entries and symbol keys of the sources into the subject, in place. Unlike `Object.assign`, it works with
 * Maps, writes `__proto__` as an ordinary key, and changes nothing if one key cannot be written.
 *
 * @param {object} subject - The object, array or Map to change.
 * @param {...Collection} sources - The entries to copy. Later sources win. `null` and `undefined` are skipped.
 * @returns {object} The subject.
 * @example
 * assign({ a: 1 }, { a: 2, b: 2 }, null, { b: 3 }) // => { a: 2, b: 3 }
 */
export function assign<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, 'assign', Wanted>
// For sources that do not fit the subject's literal types.
export function assign<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): MergedAll<T, S, 'assign'>
export function assign(subject: unknown, ...sources: unknown[]): unknown {
  checkObject('assign', subject)
  const data = sources.map(readData)
  if (!takesAll(subject, data)) return storeAll('assign', subject, data.flatMap(entriesIn))
  for (const { keys, values } of data) {
    for (let index = 0; index < keys.length; index++) put(subject, keys[index] as PropertyKey, values[index])
  }
  return subject
}
