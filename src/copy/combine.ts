// The one deep merge behind `merge`, `assignDeep` and `extendDeep`.
import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { checkNesting } from '../internal/depth.js'
import { search, shapeOf } from '../internal/entries.js'
import { isObject } from '../internal/value.js'
import { emptyOf, store } from '../internal/write.js'
import { isLiteral } from '../model/nature.js'

/** The values that make one result: a single value of any kind, or plain objects to be merged. */
export type Parts = unknown[]

/** What is known of lists of objects: a tree with a level for each place in the list. */
export type Memory = Map<unknown, Memory>

export const memoryOf = (memory: Memory, parts: Parts): Memory =>
  parts.reduce<Memory>((node, part) => obtain(node, part, () => new Map()), memory)

/** Falsy sources are passed over, so that `flag && { a: 1 }` is one. */
export function checkSources(name: string, sources: unknown[]): void {
  for (const source of sources) checkObject(name, source || {})
}

/** The parts under each key of the sources. `partsAtStart` gives those that come before the first source. */
export function gather(
  sources: unknown[],
  fillsOnly: boolean,
  partsAtStart?: (key: unknown) => Parts,
): Map<unknown, Parts> {
  const gathered = new Map<unknown, Parts>()
  for (const source of sources) {
    search(source, (value, key) => {
      let parts = gathered.get(key) ?? partsAtStart?.(key)
      if (parts && isLiteral(value) && isLiteral(parts[0])) parts.push(value)
      else if (!(parts && fillsOnly && parts[0] != null)) parts = [value]
      gathered.set(key, parts)
    })
  }
  return gathered
}

export type Combine = (parts: Parts, level: number, empty?: object) => unknown

/**
 * A function that makes one new value of its parts. All the sources are merged at once, and the same parts give the
 * same result, which ends a cycle and keeps an object that is held twice from being merged twice.
 */
export function combiner(name: string, fillsOnly: boolean): Combine {
  const copies = new Map<unknown, object>()
  const merged: Memory = new Map()

  const combine: Combine = (parts, level, empty) => {
    const [first] = parts
    if (!(empty || Array.isArray(first) || isLiteral(first))) return first
    const results = (parts.length > 1 ? memoryOf(merged, parts) : copies) as Map<unknown, object>
    const resultKey = parts.length > 1 ? undefined : first
    let result = results.get(resultKey)
    if (result) return result
    checkNesting(name, level)
    const shape = shapeOf(empty ?? first)
    result = empty ?? ((Object.getPrototypeOf(first) ? emptyOf(shape) : Object.create(null)) as object)
    results.set(resultKey, result)
    if (parts.length > 1) {
      for (const [key, inner] of gather(parts, fillsOnly)) store(result, key, combine(inner, level + 1), shape)
    } else {
      search(first, (value, key) => store(result, key, isObject(value) ? combine([value], level + 1) : value, shape))
    }
    return result
  }
  return combine
}
