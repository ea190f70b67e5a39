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
