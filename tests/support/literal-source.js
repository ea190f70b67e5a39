import { types } from 'node:util'

/** The functions that the option `inline` writes code for. */
export const INLINED = ['at', 'hasAt', 'pick', 'pluck', 'keyBy', 'groupBy', 'maxBy', 'minBy', 'validate']

const MOST_OBJECTS = 50

/** A small value as source code, if a literal can stand for it exactly. */
export function sourceOf(value, seen = new Set()) {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return JSON.stringify(value)
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value)
  if (typeof value !== 'object' || types.isProxy(value) || seen.has(value) || seen.size > MOST_OBJECTS) return undefined
  seen.add(value)
  const prototype = Object.getPrototypeOf(value)
  if (prototype === RegExp.prototype) return value.lastIndex ? undefined : String(value)
  const keys = Object.keys(value)
  const parts = keys.map(key => sourceOf(Object.getOwnPropertyDescriptor(value, key).value, seen))
  const hiddenKeys = Reflect.ownKeys(value).length - keys.length
  if (parts.includes(undefined)) return undefined
  if (prototype === Array.prototype && hiddenKeys === 1 && keys.length === value.length) return `[${parts}]`
  if (prototype !== Object.prototype || hiddenKeys) return undefined
  return `{${keys.map((key, index) => `[${JSON.stringify(key)}]: ${parts[index]}`)}}`
}

/** The arguments of a call as code, with its path, keys or rule written out. Any other is read from `args`. */
export function writeArguments(name, args) {
  if (name === 'validate') return sourceOf(args)?.slice(1, -1)
  // An object in a path is a key of a Map, and a literal would not be the same key.
  const hasObject = [args[0]].flat().some(key => typeof key === 'object')
  const first = hasObject ? undefined : sourceOf(args[0])
  return first && args.map((_, index) => (index ? `args[${index}]` : first)).join(', ')
}
