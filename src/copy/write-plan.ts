// The deep merge in place, behind `assignDeep`, `extendDeep` and `assignBy`. It plans every write before it makes the
// first one, so that a limit, a frozen object or a callback that throws leaves the subject as it was.
import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { isKeyed, readData, type Shape, shapeOf, visitData } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { accessorOf, hasKey, isEntry, lookup } from '../internal/lookup.js'
import { reach } from '../internal/reach.js'
import { type Bag, isObject, toKey } from '../internal/value.js'
import { checkWritable, store } from '../internal/write.js'
import { categoryOf, isPlainObject } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { checkSources, chooseUnder, copyLevel, copyOf, earlierWins, type Merge, USUAL } from './combine.js'

/** What will be written into one of the user's objects. */
interface Plan {
  target: Bag
  shape: Shape
  /** The merge owns each of these values. */
  writes: Map<unknown, unknown>
}

/** Whether an instance takes writes through its getters and setters, as a nested part of a document does. */
function isModelPart(value: Bag): boolean {
  const data = dataOf(value)
  const hasField = (holder: Bag): boolean => Object.keys(holder).some(key => accessorOf(data, key)?.set)
  return /instance|private/.test(categoryOf(data)) && [data, ...classInfoOf(data).classes].some(hasField)
}

/** Whether the object that a target holds under a key may be changed in place, instead of being replaced. */
function isOpen({ target, shape }: Plan, key: unknown, child: unknown): child is Bag {
  if (!isObject(child) || isPrototype(child)) return false
  const accessor = isKeyed(shape) ? undefined : accessorOf(target, toKey(key))
  if (!isPlainObject(child) && !Array.isArray(child)) return !!accessor && isModelPart(child)
  // A class's setter is given a merged copy, so that a model sees the change. So is one whose getter returns a copy.
  return (isEntry(target, key) || (!!accessor && !accessor.set)) && (!accessor || child === lookup(target, key))
}

function visitChildren(holder: unknown, visit: (value: unknown) => void): void {
  if (isObject(holder) && categoryOf(dataOf(holder)) !== 'handle') visitData(holder, visit)
}

/** Merges the sources into the subject, in place. With `areArrays`, the merge's array strategy applies to the subject. */
export function mergeInto(merge: Merge, subject: unknown, sources: unknown[], areArrays = false): unknown {
  const { name, choose, override, placeItems } = merge
  checkObject(name, subject)
  checkSources(name, sources)
  const plans = new Map<unknown, Plan>()
  /** For each of the user's objects, the objects of the current source that were merged into it. This ends cycles. */
  const merged = new Map<Bag, Set<unknown>>()
  let inSources: Set<unknown> | undefined

  // An object that is also part of a source must not change, so a merged copy replaces it.
  const isInSources = (child: Bag): boolean => {
    inSources ??= new Set([...reach(sources, Infinity, visitChildren)].map(dataOf))
    return inSources.has(dataOf(child))
  }

  /** A value as it will be after the writes planned so far, for `resolve` to see. */
  const preview = (value: unknown, copies = new Map<unknown, object>()): unknown => {
    const plan = plans.get(value)
    if (!plan || !(isPlainObject(value) || Array.isArray(value))) return value
    if (copies.has(value)) return copies.get(value)
    const copy = copyLevel(value)
    copies.set(value, copy)
    visitData(copy, (child, key) => plans.has(child) && store(copy, key, preview(child, copies), plan.shape))
    for (const [key, written] of plan.writes) store(copy, key, written, plan.shape)
    return copy
  }

  const planEntry = (plan: Plan, key: unknown, value: unknown): unknown => {
    const { target, shape, writes } = plan
    // Nothing has to be looked up where a primitive simply wins.
    if (!isObject(value) && !override && choose !== earlierWins) return writes.set(key, value)
    if (writes.has(key)) return writes.set(key, chooseUnder(merge, key, writes.get(key), value))
    if (!hasKey(target, key, shape)) return writes.set(key, copyOf(merge, value))

    const held = lookup(target, key, shape)
    merge.path.push(key)
    const previous = override && value !== undefined ? preview(held) : held
    const chosen = override ? override(merge, previous, value) : USUAL
    const isArray = Array.isArray(held)
    const canMerge = isArray ? placeItems && Array.isArray(value) : isPlainObject(value)
    if (chosen !== USUAL) {
      if (chosen !== previous) writes.set(key, chosen)
    } else if (canMerge && isOpen(plan, key, held) && !isInSources(held)) planObject(held, value, isArray)
    else if (canMerge && (isArray || isPlainObject(held))) writes.set(key, choose(merge, copyOf(merge, held), value))
    else if (choose !== earlierWins || held == null) writes.set(key, copyOf(merge, value))
    return merge.path.pop()
  }

  const planObject = (target: Bag, source: unknown, usesStrategy: boolean): void => {
    const done = obtain(merged, target, () => new Set())
    if (done.has(source)) return
    done.add(source)
    checkNesting(name, merge.path.length)
    const plan = obtain(plans, target, () => ({ target, shape: shapeOf(target), writes: new Map() }))
    const { keys, values } = usesStrategy
      ? { keys: placeItems?.(target as never, source as never) ?? [], values: source as unknown[] }
      : readData(source)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      if (usesStrategy && key === undefined) continue
      planEntry(plan, usesStrategy || isKeyed(plan.shape) ? key : toKey(key), values[index])
    }
  }

  for (const source of sources) {
    if (source) planObject(subject, source, areArrays)
    merged.clear()
  }
  for (const { target, writes } of plans.values()) checkWritable(name, target, writes)
  for (const { target, shape, writes } of plans.values()) {
    for (const [key, value] of writes) store(target, key, value, shape)
  }
  return subject
}
