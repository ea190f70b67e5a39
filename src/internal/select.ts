import { fail } from './check.js'
import { type Shape, search, shapeOf, type Visitor, valuesUnder } from './entries.js'
import { type Bag, toKey } from './value.js'
import { append, emptyOf, finishObject, put, startObject } from './write.js'

/** Searching a list this short takes less time than making a Set of it. */
const FEW_KEYS = 8

/** The usual case, in a loop of its own that spares a second call for each entry. */
function selectProperties(subject: unknown, test: Visitor): object {
  const keys = Object.keys(subject ?? {})
  const values = valuesUnder(subject, keys)
  const result = startObject(keys.length)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = values ? values[index] : (subject as Bag)[key]
    if (test(value, key, subject)) put(result, key, value)
  }
  return finishObject(result, keys.length)
}

/** The entries that pass a test, in the same kind of collection unless `into` names another. */
export function select(subject: unknown, test: Visitor, shape = shapeOf(subject), into = shape): object {
  if (into === 'Object') return selectProperties(subject, test)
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
  const names = keys.map(toKey)
  const listed = names.length > FEW_KEYS && new Set(names)
  return (_, key) => (listed ? listed.has(toKey(key)) : names.includes(toKey(key)))
}
