// The deep merge in place, behind `assignDeep`, `extendDeep` and `assignBy`. It plans every write before it makes the
// first one, so that a limit, a frozen object or a callback that throws leaves the subject as it was.
import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { type Data, isKeyed, readData } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { accessorOf, hasValue, isEntry, lookup, valueAt } from '../internal/lookup.js'
import { type AnyObject, isObject, isUntagged, toKey } from '../internal/value.js'
import { type Category, categoryOf, isDataArray, isPlainObject } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { checkSources, chooseUnder, copyOf, earlierWins, foldInto, foldIntoOwn } from './combine.js'
import { foldItems, type MergeWithOptions, USUAL } from './merge-options.js'
import { addWrite, applyPlans, newPlan, type Plan, type Plans, preview } from './write-plan.js'

interface SourceObject {
  category: Category
  /** A handle is not read. */
  entries: Data | undefined
}

/** Every object in the sources, with what is known about it, so that it is examined only once. */
function readSources(sources: unknown[]): Map<unknown, SourceObject> {
  const found = new Map<unknown, SourceObject>()
  const queue = sources.filter(isObject)
  // An array's iterator also visits what is added on the way.
  for (const holder of queue) {
    if (found.has(holder)) continue
    const data = dataOf(holder)
    if (data !== holder) queue.push(data)
    const category = categoryOf(data)
    const entries = category === 'handle' ? undefined : readData(holder)
    found.set(holder, { category, entries })
    if (entries) for (const value of entries.values) if (isObject(value)) queue.push(value)
  }
  return found
}

/** Whether an instance takes writes through its getters and setters, as a nested part of a document does. */
function isModelPart(value: AnyObject): boolean {
  const data = dataOf(value)
  const hasField = (holder: AnyObject): boolean => Object.keys(holder).some(key => accessorOf(data, key)?.set)
  return /instance|private/.test(categoryOf(data)) && [data, ...classInfoOf(data).classes].some(hasField)
}

/** Whether the way in which a target holds an object allows that object to be changed in place. */
function isOpen({ target, shape }: Plan, key: unknown, child: AnyObject): boolean {
  const accessor = isKeyed(shape) ? undefined : accessorOf(target, toKey(key))
  if (!isPlainObject(child) && !Array.isArray(child)) return !!accessor && isModelPart(child)
  // A class's setter is given a merged copy, so that a model sees the change. So is one whose getter returns a copy.
  return (isEntry(target, key) || (!!accessor && !accessor.set)) && (!accessor || child === lookup(target, key))
}

/** Merges the sources into the subject, in place. With `areArrays`, the option `arrays` applies to the subject itself. */
export function mergeInPlace(
  merge: MergeWithOptions,
  subject: unknown,
  sources: unknown[],
  areArrays = false,
): unknown {
  const { name, path, resolves, override, placeItems } = merge
  checkObject(name, subject)
  checkSources(name, sources)
  const laterWins = merge.choose !== earlierWins
  const plans: Plans = new Map()
  /** For each target that the current source meets again, the objects that it has merged into it. This ends cycles. */
  let repeats: Map<Plan, Set<unknown>> | undefined
  let inSources: Map<unknown, SourceObject> | undefined
  let turn = 0

  /** Plans the merge of `value` with the object that the target holds. Returns false if the two are not merged. */
  function planChild(plan: Plan, key: unknown, held: AnyObject, value: unknown): boolean {
    const isArray = isDataArray(held)
    if (
      !(isArray
        ? placeItems && isDataArray(value)
        : inSources?.get(value)?.category === 'plain' || isPlainObject(value))
    )
      return false
    const isData = isArray || isPlainObject(held)
    if (!isPrototype(held) && (plan.isSimple ? isData : isOpen(plan, key, held))) {
      inSources ??= readSources(sources)
      // An object that is also part of a source must not change, so a merged copy replaces it.
      if (!inSources.has(dataOf(held))) {
        planObject(held, value, isArray)
        return true
      }
    }
    const fold = (isArray ? foldItems : foldInto) as typeof foldInto
    if (isData) addWrite(plan, key, foldIntoOwn(merge, copyOf(merge, held), value as AnyObject, fold))
    return isData
  }

  function planEntry(plan: Plan, key: unknown, value: unknown): void {
    const { target, shape } = plan
    const planned = plan.writesByKey?.get(key)
    if (planned) {
      planned[1] = chooseUnder(merge, key, planned[1], value)
      return
    }
    // On a simple target, one descriptor tells whether the key is there, and whether it can be written.
    const own = plan.isSimple ? Object.getOwnPropertyDescriptor(target, key as PropertyKey) : undefined
    if (own ? !own.writable || !own.enumerable : shape === 'Array') plan.isSimple = false

    if (!isObject(value) && laterWins && !resolves && !(override && value === undefined)) {
      if (!(plan.isSimple && own && Object.is(own.value, value))) addWrite(plan, key, value)
    } else if (plan.isSimple ? own : hasValue(target, key, shape)) {
      // Not `own.value`: a Proxy from Vue or immer has the raw object there, and writes to that would bypass it.
      const held = valueAt(target, key, shape)
      path.push(key)
      const previous = resolves ? preview(plans, held) : held
      const chosen = override ? override(previous, value) : USUAL
      if (chosen !== USUAL) {
        if (chosen !== previous) addWrite(plan, key, chosen)
      } else if (!(isObject(held) && planChild(plan, key, held, value)) && (laterWins || held == null)) {
        addWrite(plan, key, copyOf(merge, value))
      }
      path.pop()
    } else addWrite(plan, key, copyOf(merge, value))
  }

  function planObject(target: AnyObject, source: unknown, usesStrategy: boolean): void {
    const known = plans.get(target)
    if (known) {
      repeats ??= new Map()
      const merged = obtain(repeats, known, () => new Set([known.turn === turn && known.source]))
      if (merged.has(source)) return
      merged.add(source)
    }
    checkNesting(name, path.length)
    const plan = known ?? newPlan(target, source, turn)
    plans.set(target, plan)
    // A key can come twice if the target was met before, or if the source is a collection, such as a Map with 1 and '1'.
    if (known || !isUntagged(source)) plan.writesByKey ??= new Map(plan.writes.map(write => [write[0], write]))
    const { keys, values } = usesStrategy
      ? { keys: placeItems?.(target as never, source as never) ?? [], values: source as unknown[] }
      : (inSources?.get(source)?.entries ?? readData(source))
    const keepsKeys = usesStrategy || isKeyed(plan.shape)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      if (key !== undefined || !usesStrategy) planEntry(plan, keepsKeys ? key : toKey(key), values[index])
    }
  }

  for (const source of sources) {
    if (source) planObject(subject, source, areArrays)
    repeats = undefined
    turn++
  }
  applyPlans(name, plans)
  return subject
}
