import { checkObject } from '../internal/check.js'
import { visitData } from '../internal/entries.js'
import { lookup } from '../internal/lookup.js'
import { storeAll } from '../internal/write.js'
import type { Layered, Sources } from './literal-types.js'
import type { Folded } from './types.js'

/**
 * Fills what is null or undefined in the subject from the sources, in place. Earlier sources win, and an inherited
 * value counts as present.
 *
 * @example
 * extend({ a: 0, b: null }, { a: 1, b: 1 }, { b: 2, c: 2 }) // => { a: 0, b: 1, c: 2 }
 */
export function extend<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'extend', Wanted>
// For sources that do not fit the subject's literal types.
export function extend<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'extend'>
export function extend(subject: unknown, ...sources: unknown[]): unknown {
  checkObject('extend', subject)
  const filled = new Map<unknown, unknown>()
  for (const source of sources) {
    visitData(source, (value, key) => {
      if ((lookup(subject, key) ?? filled.get(key)) == null) filled.set(key, value)
    })
  }
  return storeAll('extend', subject, filled)
}
