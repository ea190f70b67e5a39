import { checkObject } from '../internal/check.js'
import { readData } from '../internal/entries.js'
import { hasValue, valueAt } from '../internal/lookup.js'
import { hasOwn } from '../internal/value.js'
import { put, storeAll } from '../internal/write.js'
import type { MergeResult, Sources } from './literal-types.js'
import { takesAll } from './sources.js'
import type { MergedAll } from './types.js'

/**
 * Fills in the keys that are missing, `null` or `undefined` in the subject, in place. An inherited value counts as present.
 *
 * @param {object} subject - The object, array or Map to change.
 * @param {...Collection} sources - The default values. Earlier sources win.
 * @returns {object} The subject.
 * @example
 * extend({ a: 0, b: null }, { a: 1, b: 1 }, { b: 2, c: 2 }) // => { a: 0, b: 1, c: 2 }
 */
export function extend<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): MergeResult<T, S, 'extend', Wanted>
// For sources that do not fit the subject's literal types.
export function extend<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): MergedAll<T, S, 'extend'>
export function extend(subject: unknown, ...sources: unknown[]): unknown {
  checkObject('extend', subject)
  const data = sources.map(readData)
  if (takesAll(subject, data)) {
    for (const { keys, values } of data) {
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as PropertyKey
        if (!hasOwn(subject, key) || subject[key] == null) put(subject, key, values[index])
      }
    }
    return subject
  }
  const filled = new Map<unknown, unknown>()
  for (const { keys, values } of data) {
    for (const [index, key] of keys.entries()) {
      const held = hasValue(subject, key) ? valueAt(subject, key) : undefined
      if ((held ?? filled.get(key)) == null) filled.set(key, values[index])
    }
  }
  return storeAll('extend', subject, filled)
}
