import { checkKey } from '../internal/check.js'
import type { Visitor } from '../internal/entries.js'
import { hasKey, lookup } from '../internal/lookup.js'
import { type Bag, hasOwn, isFunction, isUntagged } from '../internal/value.js'
import { stepsIn, stepsOf } from './parse.js'

const holdsProperties = (value: unknown): value is Bag => Array.isArray(value) || isUntagged(value)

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

/** What a `pathOrFn` argument comes to: a callback, or one name, which `selected` reads without a call. */
export type Choice = Visitor | string

/** Without a `pathOrFn`, each value stands for itself. */
export function choiceOf(name: string, pathOrFn: unknown = []): Choice {
  if (isFunction(pathOrFn)) return pathOrFn
  // A name that no object inherits from `Object.prototype` needs no walk along the prototypes.
  if (typeof pathOrFn === 'string' && !hasOwn(Object.prototype, pathOrFn) && !/[.[\]]/.test(pathOrFn)) return pathOrFn
  if (!Array.isArray(pathOrFn)) checkKey(name, pathOrFn)
  return value => readPath(name, value, pathOrFn)
}

/** What a choice makes of one entry. */
export function selected(choice: Choice, value: unknown, key: unknown, subject: unknown): unknown {
  if (typeof choice !== 'string') return choice(value, key, subject)
  return isUntagged(value) ? value[choice] : lookup(value, choice)
}
