import { fail } from '../internal/check.js'

/** A plain copy of the array that the function `name` was given, holes included. */
export function copyOf<T>(name: string, list: readonly T[]): T[] {
  if (!Array.isArray(list)) fail(name, 'an array')
  // `slice` would run whatever the list holds as its `constructor`.
  return ([] as T[]).concat(list)
}
