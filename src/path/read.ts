import { checkKey } from '../internal/check.js'
import type { Visitor } from '../internal/entries.js'
import { hasProperty, lookup } from '../internal/lookup.js'
import { type Bag, hasOwn, isFunction, isUntagged } from '../internal/value.js'
import { stepsOf } from './parse.js'

/** Whether a value keeps its entries as properties, as far as a quick test can tell. */
const isArrayOrRecord = (value: unknown): value is Bag => isUntagged(value) || Array.isArray(value)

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
export function selected(choice: Choice, value: unknown, key?: unknown, subject?: unknown): unknown {
  if (typeof choice !== 'string') return choice(value, key, subject)
  return isUntagged(value) ? value[choice] : lookup(value, choice)
}
