import { checkKey } from '../internal/check.js'
import { isKeyed, shapeOf, type Visitor } from '../internal/entries.js'
import { hasKey, lookup } from '../internal/lookup.js'
import { type Bag, hasOwn, isFunction, isObject } from '../internal/value.js'
import { stepsIn, stepsOf } from './parse.js'

const holdsProperties = (value: unknown): value is Bag => isObject(value) && !isKeyed(shapeOf(value))

/** The value at a path, or undefined where the path breaks. */
export function readPath(name: string, subject: unknown, path: unknown): unknown {
  const isUsual = typeof path === 'string' && holdsProperties(subject)
  if (isUsual && path in subject && (hasOwn(subject, path) || hasKey(subject, path))) return subject[path]
  const steps = isUsual ? stepsIn(name, path) : stepsOf(name, subject, path)
  let value = subject
  for (let index = 0; index < steps.length && value !== undefined; index++) {
    const key = steps[index] as PropertyKey
    // Most steps are own properties or absent, and need no walk along the prototypes.
    if (typeof key !== 'object' && holdsProperties(value)) {
      if (hasOwn(value, key)) value = value[key]
      else value = key in value ? lookup(value, key) : undefined
    } else value = lookup(value, key)
  }
  return value
}

/** A callback from a `pathOrFn` argument. Without one, each value stands for itself. */
export function selector(name: string, pathOrFn: unknown = []): Visitor {
  if (isFunction(pathOrFn)) return pathOrFn
  if (!Array.isArray(pathOrFn)) checkKey(name, pathOrFn)
  // One name that no object inherits from `Object.prototype` needs neither parsing nor a walk along the prototypes.
  if (typeof pathOrFn === 'string' && !(pathOrFn in Object.prototype) && !/[.[\]]/.test(pathOrFn)) {
    return value => (holdsProperties(value) ? value[pathOrFn] : lookup(value, pathOrFn))
  }
  return value => readPath(name, value, pathOrFn)
}
