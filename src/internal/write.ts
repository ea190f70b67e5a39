import { fail } from './check.js'
import { type Entry, type Shape, shapeOf } from './entries.js'
import { holderOf } from './lookup.js'
import { type Bag, invoke, toKey } from './value.js'

/** Defines a writable, configurable property. */
export const define = <T>(target: T, key: PropertyKey, value: unknown, enumerable: boolean): T =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })

/** Assigns a property, whatever its name means to `Object.prototype`. */
export function put(target: unknown, key: PropertyKey, value: unknown): void {
  try {
    if (key !== '__proto__') {
      ;(target as Bag)[key] = value
      return
    }
  } catch (error) {
    // A frozen `Object.prototype` refuses to be shadowed by assignment. Asking only now keeps other writes fast.
    if (!(key in {}) || (target as Bag)[key] !== ({} as Bag)[key]) throw error
  }
  define(target, key, value, true)
}

/** Writes one entry into a collection of that shape. */
export function store(target: unknown, key: unknown, value: unknown, shape: Shape): void {
  if (shape === 'Map') invoke(target, 'set', key, value)
  else if (shape === 'Set') invoke(target, 'add', value)
  else put(target, typeof key === 'number' ? key : toKey(key), value)
}

/** Adds one entry to a collection: a list takes it at its end, whatever its key. */
export const append = (target: unknown, key: unknown, value: unknown, shape: Shape): void =>
  store(target, shape === 'Array' ? (target as unknown[]).length : key, value, shape)

export const emptyOf = (shape: Shape): object =>
  shape === 'Object' ? {} : shape === 'Array' ? [] : shape === 'Map' ? new Map() : new Set()

/** Refuses, before anything has changed, entries that a frozen, sealed or read-only target would not take. */
export function checkWritable(name: string, target: unknown, entries: Iterable<Entry>): void {
  if (/Map|Set/.test(shapeOf(target))) return
  for (const [key] of entries) {
    const property = toKey(key)
    const holder = holderOf(target, property)
    const found = holder ? Object.getOwnPropertyDescriptor(holder, property) : undefined
    const hasRoom = holder === target || Object.isExtensible(target)
    if (!(found ? found.set || (found.writable && hasRoom) : hasRoom)) {
      fail(name, `${String(property)} to be writable`)
    }
  }
}

/** Writes the entries into a user's object, once it is clear that it can take them all. */
export function storeAll<T>(name: string, target: T, entries: Iterable<Entry>): T {
  checkWritable(name, target, entries)
  const shape = shapeOf(target)
  for (const [key, value] of entries) store(target, key, value, shape)
  return target
}
