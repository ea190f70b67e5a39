// The result of `reshape` while it is being built. It holds parts of the subject, which must not change, so a write
// copies the objects on its path. Each is copied once: the copies are the draft's own, and take later writes in place.
import { merge } from '../copy/merge.js'
import { checkNesting } from '../internal/depth.js'
import { symbolsOf, valuesOf } from '../internal/entries.js'
import { lookup } from '../internal/lookup.js'
import { type Bag, hasOwn, isObject, toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import { categoryOf, isLocalPlainObject, isPlainObject } from '../model/category.js'
import { setAt } from '../path/set-at.js'
import { withAt } from '../path/with-at.js'
import { ABSENT } from '../rule/child.js'

export interface Draft {
  /** The objects that the call has made, and that stand in one place alone. */
  owned: Set<unknown>
  /** The objects in which `release` has already looked. */
  searched: Set<unknown>
}

/** A write into any other object could run a setter, so that is copied each time. */
const isContainer = (value: unknown): boolean =>
  isObject(value) && ['plain', 'array', 'Map'].includes(categoryOf(value))

/** A step's function is given the result, and may have frozen a part of it. */
const hasRoomFor = (holder: Bag, key: PropertyKey): boolean =>
  isLocalPlainObject(holder) && Object.isExtensible(holder) && !hasOwn(holder, key)

/** Runs another function of the package. The user called `reshape`, and has no `withAt` to look for. */
function asReshape<T>(act: () => T): T {
  try {
    return act()
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(/^(setAt|withAt|merge):/, 'reshape:')
    throw error
  }
}

/** Sets the value at a path of `result`, which is the draft's own. */
export function write({ owned }: Draft, result: Bag, keys: readonly unknown[], value: unknown): void {
  if (value === ABSENT) return
  if (keys.length === 1) put(result, toKey(keys[0]), value)
  else writeBelow(owned, result, keys, value)
}

function writeBelow(owned: Set<unknown>, result: Bag, keys: readonly unknown[], value: unknown): void {
  const last = keys.length - 1
  let holder: unknown = result
  let index = 0
  while (index < last && owned.has(lookup(holder, keys[index]))) holder = lookup(holder, keys[index++])
  // Most writes add a key to a literal that an earlier one made, where nothing is left to copy.
  if (index === last && hasRoomFor(holder as Bag, toKey(keys[last]))) {
    put(holder, toKey(keys[last]), value)
    return
  }
  asReshape(() => {
    const held = index < last && lookup(holder, keys[index])
    const child = withAt((isObject(held) ? held : null) as Bag, keys.slice(index + 1), value)
    setAt(holder as Bag, [keys[index]], child)
  })
  while (index < last && isContainer(lookup(holder, keys[index]))) {
    holder = lookup(holder, keys[index++])
    owned.add(holder)
  }
}

/** Merges a plain object into `result`, which is the draft's own. */
export function mergeIn(draft: Draft, result: Bag, source: Bag, level = 0): void {
  checkNesting('reshape', level)
  for (const key of [...Object.keys(source), ...symbolsOf(source)]) {
    const held = lookup(result, key)
    const value = source[key]
    if (held === value || !isPlainObject(held) || !isPlainObject(value)) put(result, key, value)
    else if (draft.owned.has(held)) mergeIn(draft, held, value, level + 1)
    else {
      const merged = asReshape(() => merge(held, value))
      put(result, key, merged)
      draft.owned.add(merged)
    }
  }
}

/** Gives up whatever the draft owns in a value that may come to stand in a second place. */
export function release({ owned, searched }: Draft, root: unknown): void {
  const waiting = owned.size ? [root] : []
  for (const value of waiting) {
    if (!isContainer(value) || searched.has(value)) continue
    owned.delete(value)
    searched.add(value)
    for (const child of valuesOf(value)) waiting.push(child)
    for (const symbol of symbolsOf(value)) waiting.push((value as Bag)[symbol])
  }
}
