import { fail } from '../internal/check.js'

/** A plain copy of the array that the function `name` was given, holes included. */
export function copyOf<T>(name: string, list: readonly T[]): T[] {
  if (!Array.isArray(list)) fail(name, 'an array')
  // `slice` is faster, but runs whatever the list has as its `constructor`.
  return list.constructor === Array ? Array.prototype.slice.call(list) : ([] as T[]).concat(list)
}
