import { checkKey } from '../internal/check.js'
import { hasProperty, lookup } from '../internal/lookup.js'
import { type AnyObject, hasOwn, isUntagged } from '../internal/value.js'
import { stepsOf } from './parse.js'

/** Whether a value keeps its entries as properties, as far as a quick test can tell. */
const isArrayOrRecord = (value: unknown): value is AnyObject => isUntagged(value) || Array.isArray(value)

/** Returns the value at a path, or undefined if the path breaks. */
export function readPath(name: string, subject: unknown, path: unknown): unknown {
  const steps = stepsOf(name, subject, path)
  let value = subject
  for (let index = 0; index < steps.length && value !== undefined; index++) {
    const key = steps[index] as PropertyKey
    if (typeof key === 'object' || !isArrayOrRecord(value)) value = lookup(value, key)
    else value = hasProperty(value, key) ? value[key] : undefined
  }
  return value
}

/** Returns a callback that reads a path from each value. Without a path, it returns the value itself. */
export function readerOf(name: string, path: unknown = []): (value: unknown) => unknown {
  // One key that `Object.prototype` lacks needs no walk along the prototypes.
  if (typeof path === 'string' && !hasOwn(Object.prototype, path) && !/[.[\]]/.test(path)) {
    return value => (isUntagged(value) ? value[path] : lookup(value, path))
  }
  if (!Array.isArray(path)) checkKey(name, path)
  return value => readPath(name, value, path)
}
