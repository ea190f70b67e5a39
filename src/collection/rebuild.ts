// The walk behind `mapKeys`, `caseKeys`, `sortKeys` and `omit`. It makes the new collections and handles depth,
// cycles and shared objects. Each of those functions only says what happens to the keys.
import { obtain } from '../internal/cache.js'
import { checkNesting, readDepth } from '../internal/depth.js'
import { type Entry, entriesOf, hasProperties, isKeyed, type Shape, shapeOf, symbolsOf } from '../internal/entries.js'
import { countHoles } from '../internal/holes.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { emptyOf, store } from '../internal/write.js'
import { isDataArray, isPlainObject } from '../model/category.js'
import { isDeclaredHandle } from '../model/handles.js'

/** What `rename` returns to leave an entry out. */
export const OMITTED = {}

export interface KeyRules {
  /** Sorts, in place, the names of an object or the entries of another collection. Arrays are not sorted. */
  sort?(names: unknown[], entries: Entry[] | undefined): unknown
  /** Whether to leave out a key without reading its value. It also gets indexes and symbol keys. */
  omits?(key: unknown, shape: Shape, holder: unknown): unknown
  /** Returns the new key of an entry, or OMITTED. It does not get symbol keys. */
  rename?(value: unknown, key: unknown, holder: unknown, shape: Shape, result: object): unknown
  /** Whether the value under a key is kept by reference. */
  skips?(key: unknown, shape: Shape): unknown
}

const isEntered = (value: unknown): boolean =>
  isObject(value) &&
  (isPlainObject(value) || isDataArray(value) || (isKeyed(shapeOf(value)) && !isDeclaredHandle(value)))

/** Returns a new collection of the subject's shape, with plain objects, arrays, Maps and Sets rebuilt to a depth. */
export function rebuild(name: string, subject: unknown, depth: unknown, rules: KeyRules): object {
  const levels = readDepth(name, depth)
  // Grouped by the levels left, because one object has a different copy when it is met nearer the depth limit.
  const copies = levels ? new Map<number, Map<unknown, object>>() : undefined
  const holes = { name, holes: 0 }

  // One stack frame for each level, so that the deepest nesting fits.
  function copyOf(holder: unknown, level: number): object {
    const known = copies && obtain(copies, levels - level, () => new Map())
    const earlier = known?.get(holder)
    if (earlier) return earlier
    checkNesting(name, level)
    if (levels) countHoles(holes, holder)
    const shape = shapeOf(holder)
    const result = emptyOf(shape)
    known?.set(holder, result)

    // The members of a nested Set are values. They count as keys only when the Set is the subject.
    const { sort, omits, rename, skips } = shape === 'Set' && level ? ({} as KeyRules) : rules
    const isArray = shape === 'Array'
    const entries = hasProperties(shape) ? undefined : entriesOf(holder)
    const names: unknown[] = entries ? [] : isArray ? [...Array.prototype.keys.call(holder)] : Object.keys(holder ?? {})
    if (!isArray) sort?.(names, entries)
    const entryCount = (entries ?? names).length
    if (holder && !entries) for (const symbol of symbolsOf(holder)) names.push(symbol)

    for (let index = 0; index < (entries ?? names).length; index++) {
      const key = entries ? entries[index][0] : names[index]
      if (omits?.(key, shape, holder)) continue
      const isEntry = index < entryCount
      let value = entries ? entries[index][1] : (holder as AnyObject)[key as PropertyKey]
      const newKey = rename && isEntry ? rename(value, key, holder, shape, result) : key
      if (newKey === OMITTED) continue
      if (shape === 'Set') value = newKey
      if (level < levels && isEntered(value) && !skips?.(key, shape)) value = copyOf(value, level + 1)
      store(result, isArray && isEntry ? (result as unknown[]).length : newKey, value, shape)
    }
    return result
  }
  return copyOf(subject, 0)
}
