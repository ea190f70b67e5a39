import { isObject } from '../support/data.js'

/** The yardstick: the simplest loop that copies each entry of each distinct object once. */
export function plainLoop(data) {
  const copies = new Map([[data, {}]])
  for (const [source, copy] of copies) {
    for (const key of Array.isArray(source) ? source.keys() : Object.keys(source)) {
      const value = source[key]
      if (isObject(value) && !copies.has(value)) copies.set(value, {})
      copy[key] = isObject(value) ? copies.get(value) : value
    }
  }
  return copies.get(data)
}
