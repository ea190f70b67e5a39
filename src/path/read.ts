import { checkKey } from '../internal/check.js'
import type { Visitor } from '../internal/entries.js'
import { lookup } from '../internal/lookup.js'
import { isFunction } from '../internal/value.js'
import { stepsOf } from './parse.js'

/** The value at a path, or undefined where the path breaks. */
export function readPath(name: string, subject: unknown, path: unknown): unknown {
  let value = subject
  for (const key of stepsOf(name, subject, path)) value = lookup(value, key)
  return value
}

/** A callback from a `pathOrFn` argument. Without one, each value stands for itself. */
export function selector(name: string, pathOrFn: unknown = []): Visitor {
  if (isFunction(pathOrFn)) return pathOrFn
  if (!Array.isArray(pathOrFn)) checkKey(name, pathOrFn)
  return value => readPath(name, value, pathOrFn)
}
