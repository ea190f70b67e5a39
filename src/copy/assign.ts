import { checkObject } from '../internal/check.js'
import { type Entry, entriesOf } from '../internal/entries.js'
import { isEntry } from '../internal/lookup.js'
import type { Bag } from '../internal/value.js'
import { storeAll } from '../internal/write.js'
import type { Folded } from './types.js'

/** The enumerable properties under symbols. They are not entries, but copies carry them. */
export const symbolEntriesOf = (source: unknown): Entry[] =>
  Object.getOwnPropertySymbols(source ?? {})
    .filter(symbol => isEntry(source, symbol, 'Object'))
    .map(symbol => [symbol, (source as Bag)[symbol]])

export const carriedBy = (source: unknown): Entry[] => entriesOf(source).concat(symbolEntriesOf(source))

/**
 * Copies the entries and symbol keys of the sources into the subject, in place. Later sources win, and null and
 * undefined are passed over. Unlike `Object.assign`, it writes `__proto__` as data and takes Maps.
 *
 * @example
 * assign({ a: 1 }, { a: 2, b: 2 }, null, { b: 3 }) // => { a: 2, b: 3 }
 */
export function assign<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'assign'>
export function assign(subject: unknown, ...sources: unknown[]): unknown {
  checkObject('assign', subject)
  // `flatMap` alone would double the time of the usual call.
  return storeAll('assign', subject, sources.length === 1 ? carriedBy(sources[0]) : sources.flatMap(carriedBy))
}
