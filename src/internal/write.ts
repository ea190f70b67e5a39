import { fail } from './check.js'
import { type Entry, hasProperties, isKeyed, type Shape, shapeOf, symbolsOf } from './entries.js'
import { type AnyObject, convert, hasOwn, invoke, isObject, toKey } from './value.js'

/** How far past the end of an array a write may go, so that a short key cannot make a huge array. */
export const GAP_LIMIT = 100_000

/** Defines a writable, configurable property. */
export const define = <T>(target: T, key: PropertyKey, value: unknown, enumerable: boolean): T =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })

/** Assigning a key of a frozen `Object.prototype` throws. Checking for that only after an error keeps other writes fast. */
function shadow(target: AnyObject, key: PropertyKey, value: unknown, error: unknown): void {
  if (!(key in {}) || target[key] !== ({} as AnyObject)[key]) throw error
  define(target, key, value, true)
}

/** Assigns a property, whatever its name means to `Object.prototype`. */
export function put(target: unknown, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') define(target, key, value, true)
  else {
    try {
      ;(target as AnyObject)[key] = value
    } catch (error) {
      shadow(target as AnyObject, key, value, error)
    }
  }
}

/** Whether a write goes to a name of a Headers, URLSearchParams or FormData. What `emptyOf` makes for that shape is a plain object. */
const isName = (target: unknown, key: unknown): boolean =>
  shapeOf(target) === 'Pairs' && typeof key !== 'symbol' && !hasOwn(target, key as string)

/** Writes one entry into a collection of that shape. */
export function store(target: unknown, key: unknown, value: unknown, shape: Shape): void {
  if (shape === 'Map' || (shape === 'Pairs' && isName(target, key))) invoke(target, 'set', key, value)
  else if (shape === 'Set') invoke(target, 'add', value)
  // An index needs no care, and is much faster at a place in the code that sees no names.
  else if (typeof key === 'number') (target as unknown[])[key] = value
  else put(target, toKey(key), value)
}

/** Adds one entry to a collection: an array takes it at its end, whatever its key. */
export const append = (target: unknown, key: unknown, value: unknown, shape: Shape): void =>
  store(target, shape === 'Array' ? (target as unknown[]).length : key, value, shape)

export const emptyOf = (shape: Shape): object =>
  shape === 'Array' ? [] : shape === 'Map' ? new Map() : shape === 'Set' ? new Set() : {}

/** Copies the symbol keys of the subject, or those that pass a test, to a new object or array that was made from it. */
export function keepSymbols<T>(result: T, subject: unknown, test?: (symbol: symbol) => boolean): T {
  if (subject && hasProperties(shapeOf(subject))) {
    for (const symbol of symbolsOf(subject))
      if (!test || test(symbol)) (result as AnyObject)[symbol] = (subject as AnyObject)[symbol]
  }
  return result
}

/** Throws for a write far past the end of an array. `end` is its length, plus the earlier items of the same call. */
export function checkGap(name: string, end: number, key: unknown, value: unknown): void {
  const index = convert(key === 'length' ? value : key, Number)
  if (index - end > GAP_LIMIT) {
    throw new RangeError(`${name}: ${index} is more than ${GAP_LIMIT} places past the end of a list`)
  }
  if (key === 'length' && index >>> 0 !== index) throw new RangeError(`${name}: ${index} is no length for a list`)
}

function isWritable(target: unknown, property: PropertyKey): boolean {
  let holder = target
  while (holder && holder !== Object.prototype && !hasOwn(holder, property)) holder = Object.getPrototypeOf(holder)
  // `put` gets past whatever `Object.prototype` has.
  const found = holder && holder !== Object.prototype ? Object.getOwnPropertyDescriptor(holder, property) : undefined
  const hasRoom = holder === target || Object.isExtensible(target)
  return !!(found ? found.set || (found.writable && hasRoom) : hasRoom)
}

/** Whether an array can take an entry. A new index changes an array's length, and a shorter length deletes items. */
function fitsArray(list: unknown[], property: PropertyKey, value: unknown): boolean {
  const index = convert(property, Number)
  // A typed array throws for a BigInt among numbers, and the other way round.
  if (!Array.isArray(list))
    return (
      !(index in list) ||
      (typeof list[0] === 'bigint' ? typeof value !== 'number' && value != null : typeof value !== 'bigint')
    )
  if (property !== 'length') return !(index >= list.length) || isWritable(list, 'length')
  const isFixed = (key: string): boolean =>
    Number(key) >= Number(value) && !Object.getOwnPropertyDescriptor(list, key)?.configurable
  return !Object.getOwnPropertyNames(list).some(isFixed)
}

/** Whether a Headers, URLSearchParams or FormData can take a pair. */
function fitsPairs(pairs: AnyObject, name: unknown, value: unknown): boolean {
  try {
    // Headers throws for some characters.
    if (pairs[Symbol.toStringTag] === 'Headers') new Headers([[name, value] as [string, string]])
    // `set` would store an object as this text, and lose all that it holds.
    return `${value}` !== '[object Object]' || !isObject(value)
  } catch {
    return false
  }
}

/** Throws, before anything has changed, if a frozen, sealed or read-only target would not take the entries. */
export function checkWritable(name: string, target: unknown, entries: Iterable<Entry>): void {
  const shape = shapeOf(target)
  if (isKeyed(shape)) return
  let added = 0
  for (const [key, value] of entries) {
    const property = toKey(key)
    if (shape === 'Pairs' && isName(target, key)) {
      if (!fitsPairs(target as AnyObject, key, value)) fail(name, `text for ${String(property)}`)
      continue
    }
    if (Array.isArray(target)) checkGap(name, target.length + added++, property, value)
    if (!isWritable(target, property) || (shape === 'Array' && !fitsArray(target as unknown[], property, value))) {
      fail(name, `${String(property)} to be writable`)
    }
  }
}

/** Writes the entries into a user's object, once it is clear that it can take them all. */
export function storeAll<T>(name: string, target: T, entries: Iterable<Entry>): T {
  checkWritable(name, target, entries)
  const shape = shapeOf(target)
  for (const entry of entries) store(target, entry[0], entry[1], shape)
  return target
}
