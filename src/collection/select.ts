import { fail } from '../internal/check.js'
import { type Shape, search, shapeOf, type Visitor } from '../internal/entries.js'
import { toKey } from '../internal/value.js'
import { append, emptyOf } from '../internal/write.js'

/** The entries that pass a test, in the same kind of collection unless `into` names another. */
export function select(subject: unknown, test: Visitor, shape = shapeOf(subject), into = shape): object {
  const result = emptyOf(into)
  search(subject, (value, key) => test(value, key, subject) && append(result, key, value, into), shape)
  return result
}

export function checkKeyList(name: string, keys: unknown): asserts keys is unknown[] {
  if (!Array.isArray(keys)) fail(name, 'a list of keys or a function')
}

/** A test for the entries under the listed keys. A property or an index may be listed as a number or as text. */
export function isListed(keys: unknown[], shape: Shape): Visitor {
  if (shape === 'Map' || shape === 'Set') {
    const listed = new Set(keys)
    return (_, key) => listed.has(key)
  }
  const listed = new Set(keys.map(toKey))
  return (_, key) => listed.has(toKey(key))
}
