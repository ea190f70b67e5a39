import { fail } from './check.js'
import { type Shape, search, shapeOf, type Visitor, valuesUnder } from './entries.js'
import { isUntagged, toKey } from './value.js'
import { append, emptyOf, put } from './write.js'

/** Searching this few keys takes less time than making a Set of it. */
export const FEW_KEYS = 8

function selectFromAny(subject: unknown, test: Visitor, wanted: boolean): object {
  const shape = shapeOf(subject)
  const result = emptyOf(shape)
  search(subject, (value, key) => !test(value, key, subject) !== wanted && append(result, key, value, shape), shape)
  return result
}

/**
 * Returns the entries that pass the test, or with `wanted` false those that fail it, in the same shape.
 * Arrays and untagged objects have their own loops, into which V8 can inline the test.
 */
export function select(subject: unknown, test: Visitor, wanted = true): object {
  if (Array.isArray(subject)) {
    const result = []
    for (let index = 0, { length } = subject; index < length; index++) {
      const value = subject[index]
      if (!test(value, index, subject) !== wanted) result.push(value)
    }
    return result
  }
  if (!isUntagged(subject)) return selectFromAny(subject, test, wanted)
  const keys = Object.keys(subject)
  const values = valuesUnder(subject, keys)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = values ? values[index] : subject[key]
    if (!test(value, key, subject) !== wanted) put(result, key, value)
  }
  return result
}

export function checkKeyList(name: string, keys: unknown): asserts keys is unknown[] {
  if (!Array.isArray(keys)) fail(name, 'a list of keys or a function')
}

/** Returns a test that passes the entries under the listed keys. A property or an index may be listed as a number or as text. */
export function isListed(keys: unknown[], shape: Shape): Visitor {
  if (shape === 'Map' || shape === 'Set') {
    const listed = new Set(keys)
    return (_, key) => listed.has(key)
  }
  const names = keys.map(toKey)
  const listed = names.length > FEW_KEYS && new Set(names)
  return (_, key) => (listed ? listed.has(toKey(key)) : names.includes(toKey(key)))
}
