import { fail } from '../internal/check.js'

/** Returns a plain copy of an array, holes included. `name` is the public function, for the error message. */
export function copyOf<T>(name: string, list: readonly T[]): T[] {
  if (!Array.isArray(list)) fail(name, 'an array')
  // `slice` is faster, but it calls whatever the array has as its `constructor`.
  return list.constructor === Array ? Array.prototype.slice.call(list) : ([] as T[]).concat(list)
}
