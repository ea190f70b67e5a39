// The walk behind `mapKeys`, `caseKeys`, `sortKeys` and `omit`. It makes the new collections and handles depth,
// cycles and shared objects. Each of those functions only says how one level is filled.
import { obtain } from '../internal/cache.js'
import { checkNesting, readDepth } from '../internal/depth.js'
import { hasProperties, isKeyed, type Shape, search, shapeOf, symbolsOf } from '../internal/entries.js'
import { countHoles } from '../internal/holes.js'
import { type Bag, isObject } from '../internal/value.js'
import { emptyOf, put, store } from '../internal/write.js'
import { isDataArray, isPlainObject } from '../model/category.js'
import { isDeclaredHandle } from '../model/handles.js'

/** Returns the rebuilt copy of a value, or the value itself if it is not entered. */
export type Enter = (value: unknown) => unknown

export interface RebuildSteps {
  /** Writes the entries of `holder` into `result`, which starts empty. */
  fill(result: object, holder: unknown, shape: Shape, enter: Enter): void
  /** Whether `fill` also gets arrays. Otherwise they keep all their items, in order. */
  fillsArrays?: boolean
  /** Which symbol keys are copied. By default all are. */
  keepsSymbol?(symbol: symbol): boolean
}

const isEntered = (value: unknown): boolean =>
  isObject(value) &&
  (isPlainObject(value) || isDataArray(value) || (isKeyed(shapeOf(value)) && !isDeclaredHandle(value)))

/** Returns a new collection of the subject's shape, with plain objects, arrays, Maps and Sets rebuilt to a depth. */
export function rebuild(name: string, subject: unknown, depth: unknown, steps: RebuildSteps): object {
  const levels = readDepth(name, depth)
  // Grouped by the levels left, because one object gives a different copy when it is met nearer the depth limit.
  const copies = levels ? new Map<number, Map<unknown, object>>() : undefined
  const holes = { name, holes: 0 }

  const copyOf = (holder: unknown, level: number): object => {
    const known = copies && obtain(copies, levels - level, () => new Map())
    const earlier = known?.get(holder)
    if (earlier) return earlier
    checkNesting(name, level)
    if (levels) countHoles(holes, holder)
    const shape = shapeOf(holder)
    const result = emptyOf(shape)
    known?.set(holder, result)
    const enter: Enter = value => (level < levels && isEntered(value) ? copyOf(value, level + 1) : value)

    // The members of a nested Set are values. They count as keys only when the Set is the subject.
    if (shape === 'Array' ? !steps.fillsArrays : shape === 'Set' && level > 0) {
      search(holder, (value, key) => store(result, key, enter(value), shape), shape)
    } else steps.fill(result, holder, shape, enter)
    for (const symbol of holder && hasProperties(shape) ? symbolsOf(holder) : []) {
      if (steps.keepsSymbol?.(symbol) ?? true) put(result, symbol, enter((holder as Bag)[symbol]))
    }
    return result
  }
  return copyOf(subject, 0)
}
