import { fail } from './check.js'
import { isDenseArray, type Shape, search, shapeOf, type Visitor, valuesUnder } from './entries.js'
import { type Bag, toKey } from './value.js'
import { append, emptyOf, put } from './write.js'

/** Searching a list this short takes less time than making a Set of it. */
const FEW_KEYS = 8

// Objects and arrays have loops of their own, which spare a second call for each entry.

function selectProperties(subject: unknown, test: Visitor, verdict: boolean): object {
  const keys = Object.keys(subject ?? {})
  const values = valuesUnder(subject, keys)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = values ? values[index] : (subject as Bag)[key]
    if (!test(value, key, subject) !== verdict) put(result, key, value)
  }
  return result
}

function selectItems(list: unknown[], test: Visitor, verdict: boolean): object {
  const result = []
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index]
    if (!test(item, index, list) !== verdict) result.push(item)
  }
  return result
}

/** The entries on which a test gives that verdict, in the same kind of collection. */
export function select(subject: unknown, test: Visitor, verdict = true): object {
  if (verdict && isDenseArray(subject)) return Array.prototype.filter.call(subject, test)
  if (Array.isArray(subject)) return selectItems(subject, test, verdict)
  const shape = shapeOf(subject)
  if (shape === 'Object') return selectProperties(subject, test, verdict)
  const result = emptyOf(shape)
  search(subject, (value, key) => !test(value, key, subject) !== verdict && append(result, key, value, shape), shape)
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
  const names = keys.map(toKey)
  const listed = names.length > FEW_KEYS && new Set(names)
  return (_, key) => (listed ? listed.has(toKey(key)) : names.includes(toKey(key)))
}
