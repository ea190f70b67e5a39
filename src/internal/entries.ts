// The `internal` folder holds the few primitives that all topics share. This file says what an entry is,
// `lookup.ts` how a key is looked up, and `write.ts` how a key is written safely.
import { type AnyObject, invoke, isEnumerable, isUntagged } from './value.js'

/**
 * Where a value keeps its entries. `Array` includes strings and typed arrays. `Pairs` is for Headers, URLSearchParams
 * and FormData, in which a name can repeat. Everything else is an `Object`.
 */
export type Shape = 'Object' | 'Array' | 'Map' | 'Set' | 'Pairs'

export type Entry = [key: unknown, value: unknown]

export type Visitor = (value: unknown, key: unknown, subject: unknown) => unknown

export function shapeOf(value: unknown): Shape {
  if (Array.isArray(value) || typeof value === 'string') return 'Array'
  return isUntagged(value) ? 'Object' : taggedShapeOf(value)
}

// A tag can be read through a Proxy and in another realm, where a check of the internal slots or of the class fails.
function taggedShapeOf(value: unknown): Shape {
  const tag = (value as AnyObject | undefined)?.[Symbol.toStringTag]
  if (tag === undefined) return 'Object'
  const name = value instanceof Map ? 'Map' : value instanceof Set ? 'Set' : tag
  const isPairs = name === 'Headers' || name === 'URLSearchParams' || name === 'FormData'
  try {
    // Starting to iterate throws for an object that has only borrowed the tag or the prototype.
    if ((isPairs || name === 'Map' || name === 'Set') && invoke(value, 'keys')) return isPairs ? 'Pairs' : name
  } catch {}
  return Object.getPrototypeOf(value)?.BYTES_PER_ELEMENT ? 'Array' : 'Object'
}

/** Whether a shape is that of a Map or a Set, whose keys are not properties. */
export const isKeyed = (shape: Shape): shape is 'Map' | 'Set' => shape === 'Map' || shape === 'Set'

/** Whether the entries of that shape are properties. Only then do symbol keys go along with the entries. */
export const hasProperties = (shape: Shape): boolean => shape === 'Object' || shape === 'Array'

/** The own enumerable symbol keys. They are not entries, but copies keep them and comparisons see them. */
export function symbolsOf(value: unknown): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value)
  return symbols.length ? symbols.filter(symbol => isEnumerable(value, symbol)) : symbols
}

/** From this many keys V8 keeps an object as a hash table, where `Object.values` is slower than lookups. */
export const HASH_TABLE_SIZE = 128

/**
 * The values under an object's `Object.keys`, or undefined if they should be looked up by name. One `Object.values`
 * avoids those lookups, and unlike `for...in` it stays fast after it has seen hash tables and integer keys.
 */
export function valuesUnder(subject: unknown, keys: string[]): unknown[] | undefined {
  const values = keys.length < HASH_TABLE_SIZE ? Object.values(subject ?? {}) : undefined
  // A getter that deletes a key would put the two arrays out of step.
  return values?.length === keys.length ? values : undefined
}

/** The values under an object's `Object.keys`, for code that will need them all. */
export const propertiesUnder = (subject: unknown, keys: string[]): unknown[] =>
  valuesUnder(subject, keys) ?? keys.map(key => (subject as AnyObject)[key])

/**
 * Visits each entry until the visitor returns a truthy value, or a falsy one if `wanted` is false, and returns that entry.
 * The keys are those that the subject had at the start, so a visitor that adds entries cannot make it endless.
 */
export function search(subject: unknown, visit: Visitor, shape = shapeOf(subject), wanted = true): Entry | undefined {
  if (shape === 'Object') {
    const keys = Object.keys(subject ?? {})
    const values = valuesUnder(subject, keys)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      const value = values ? values[index] : (subject as AnyObject)[key]
      if (!visit(value, key, subject) !== wanted) return [key, value]
    }
  } else if (shape === 'Array') {
    for (let index = 0, { length } = subject as unknown[]; index < length; index++) {
      const value = (subject as unknown[])[index]
      if (!visit(value, index, subject) !== wanted) return [index, value]
    }
  } else {
    for (const item of [...(subject as Iterable<unknown>)]) {
      const entry = (shape === 'Set' ? [item, item] : item) as Entry
      if (!visit(entry[1], entry[0], subject) !== wanted) return entry
    }
  }
  return undefined
}

/** The entries of a value and then its symbol keys, as two arrays of the same length. */
export interface Data {
  keys: unknown[]
  values: unknown[]
}

/** Reads all that a copy would keep. That includes the symbol keys of an object or an array. */
export function readData(subject: unknown): Data {
  const shape = shapeOf(subject)
  const keys: unknown[] = shape === 'Object' ? Object.keys(subject ?? {}) : []
  const values = shape === 'Object' ? propertiesUnder(subject, keys as string[]) : []
  const add = (value: unknown, key: unknown): void => {
    keys.push(key)
    values.push(value)
  }
  if (shape !== 'Object') search(subject, add)
  if (subject && hasProperties(shape))
    for (const symbol of symbolsOf(subject)) add((subject as AnyObject)[symbol], symbol)
  return { keys, values }
}

/** Visits each entry, and then each symbol key. */
export function visitData(subject: unknown, visit: (value: unknown, key: unknown) => void): void {
  const { keys, values } = readData(subject)
  for (let index = 0; index < keys.length; index++) visit(values[index], keys[index])
}

/** Returns an array of what `fn` returns for each entry, or for each that passes `test`. */
export function collect<T>(subject: unknown, fn: (value: unknown, key: unknown) => T, test?: Visitor): T[] {
  const list: T[] = []
  search(subject, (value, key) => {
    if (!test || test(value, key, subject)) list.push(fn(value, key))
  })
  return list
}

export const entriesOf = (subject: unknown, test?: Visitor): Entry[] =>
  collect(subject, (value, key) => [key, value], test)

export const keysOf = (subject: unknown, test?: Visitor): unknown[] =>
  test || shapeOf(subject) !== 'Object' ? collect(subject, (_, key) => key, test) : Object.keys(subject ?? {})

export const valuesOf = (subject: unknown, test?: Visitor): unknown[] => collect(subject, value => value, test)

export function sizeOf(subject: unknown): number {
  const shape = shapeOf(subject)
  if (shape === 'Object') return Object.keys(subject ?? {}).length
  if (shape === 'Pairs') return [...(subject as Iterable<unknown>)].length
  return shape === 'Array' ? (subject as unknown[]).length : (subject as Set<unknown>).size
}
