import { shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import type { Bag } from '../internal/value.js'
import { MARK } from './tag.js'

/** Deeper data is left to the general writer, which does not recurse and which checks the limit. */
const RECURSION_LIMIT = 200

export const isJsonPrimitive = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  value === null ||
  (Number.isFinite(value) && !Object.is(value, -0))

/** Whether `JSON.stringify` can be given the value as it is, which avoids copying it. */
export function isPlainJson(value: unknown, seen = new Set<unknown>(), level = 0): boolean {
  if (typeof value !== 'object' || value === null) return isJsonPrimitive(value)
  const { size } = seen
  if (level > RECURSION_LIMIT || seen.add(value).size === size) return false
  const isList = Array.isArray(value)
  if (Object.getPrototypeOf(value) !== (isList ? Array.prototype : Object.prototype)) return false
  if (dataOf(value) !== value || typeof (value as Bag).toJSON === 'function' || MARK in value) return false
  // What acts as a Map can have the prototype of a literal.
  if (!isList && shapeOf(value) !== 'Object') return false
  const values = Object.values(value)
  // Named keys change the count. If holes make up for them, those are met below as undefined.
  if (isList && values.length !== value.length) return false
  const children = isList ? value : values
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (typeof child !== 'string' && !isPlainJson(child, seen, level + 1)) return false
  }
  return true
}
