import { checkObject } from '../internal/check.js'
import { type Entry, keysOf, shapeOf } from '../internal/entries.js'
import { hasValue, inheritedKeysOf, valueAt } from '../internal/lookup.js'
import { convert } from '../internal/value.js'
import { storeAll } from '../internal/write.js'
import { checkSources } from './combine.js'

function convertLike(model: unknown, value: unknown): unknown {
  if (typeof model === 'boolean') return Boolean(value)
  if (typeof model === 'number') return convert(value, Number)
  return typeof model === 'string' ? convert(value, String) : value
}

/**
 * Copies only the keys that the subject already has, in place. Where the subject holds a number, a string or a boolean,
 * the new value is converted to that type. As with `Boolean`, the string `'false'` becomes `true`.
 *
 * @param {object} subject - The object to change.
 * @param {object} source - The new values.
 * @returns {object} The subject.
 * @example
 * assignKnown({ port: 80, on: true }, { port: '81', on: 0, other: 1 }) // => { port: 81, on: false }
 */
export function assignKnown<T extends object>(subject: T, source: object | null | undefined): T {
  checkObject('assignKnown', subject)
  checkSources('assignKnown', [source])
  const keys: unknown[] = shapeOf(subject) === 'Object' ? inheritedKeysOf(subject) : keysOf(subject)
  const entries = keys
    .filter(key => hasValue(source, key))
    .map((key): Entry => [key, convertLike(valueAt(subject, key), valueAt(source, key))])
  return storeAll('assignKnown', subject, entries)
}
