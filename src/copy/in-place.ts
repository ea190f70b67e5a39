// The deep merge in place, behind `assignDeep`, `extendDeep` and `assignBy`. It plans every write before it makes the
// first one, so that a limit, a frozen object or a callback that throws leaves the subject as it was.
import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { type Data, isKeyed, readData, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { accessorOf, hasKey, isEntry, lookup, valueAt } from '../internal/lookup.js'
import { type Bag, isObject, isUntagged, toKey } from '../internal/value.js'
import { categoryOf, isPlainObject } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { checkSources, chooseUnder, copyOf, earlierWins, type Merge, override, USUAL } from './combine.js'
import { addWrite, applyPlans, newPlan, type Plan, type Plans, preview } from './write-plan.js'

/** The state of one call. */
interface InPlace {
  merge: Merge
  sources: unknown[]
  /** The index of the source that is being merged. */
  turn: number
  plans: Plans
  /** For each target that this source meets again, the objects that it has merged into it. This ends cycles. */
  repeats: Map<Plan, Set<unknown>> | undefined
  /** Every object in the sources, with its entries. It is filled when the first nested object is about to change. */
  inSources: Map<unknown, Data | undefined> | undefined
}

function readSources(sources: unknown[]): Map<unknown, Data | undefined> {
  const found = new Map<unknown, Data | undefined>()
  const queue = sources.filter(Boolean) as object[]
  for (let index = 0; index < queue.length; index++) {
    const holder = queue[index]
    if (found.get(holder)) continue
    const data = dataOf(holder)
    const entries = categoryOf(data) === 'handle' ? undefined : readData(holder)
    found.set(holder, entries)
    if (data !== holder && !found.has(data)) found.set(data, undefined)
    const values = entries?.values ?? []
    for (let place = 0; place < values.length; place++) if (isObject(values[place])) queue.push(values[place] as object)
  }
  return found
}

/** Whether an instance takes writes through its getters and setters, as a nested part of a document does. */
function isModelPart(value: Bag): boolean {
  const data = dataOf(value)
  const hasField = (holder: Bag): boolean => Object.keys(holder).some(key => accessorOf(data, key)?.set)
  return /instance|private/.test(categoryOf(data)) && [data, ...classInfoOf(data).classes].some(hasField)
}

/** Whether the way in which a target holds an object allows that object to be changed in place. */
function isOpen({ target, shape }: Plan, key: unknown, child: Bag): boolean {
  const accessor = isKeyed(shape) ? undefined : accessorOf(target, toKey(key))
  if (!isPlainObject(child) && !Array.isArray(child)) return !!accessor && isModelPart(child)
  // A class's setter is given a merged copy, so that a model sees the change. So is one whose getter returns a copy.
  return (isEntry(target, key) || (!!accessor && !accessor.set)) && (!accessor || child === lookup(target, key))
}

/** Plans the merge of `value` with the object that the target holds. Returns false if the two are not merged. */
function planChild(call: InPlace, plan: Plan, key: unknown, held: Bag, value: unknown, isOwnValue: boolean): boolean {
  const { merge } = call
  const isArray = Array.isArray(held)
  if (!(isArray ? merge.placeItems && Array.isArray(value) : isPlainObject(value))) return false
  const isData = isArray || isPlainObject(held)
  if (!isPrototype(held) && (isOwnValue ? isData : isOpen(plan, key, held))) {
    call.inSources ??= readSources(call.sources)
    const childPlan = call.plans.get(held) ?? newPlan(held, isArray ? 'Array' : isData ? 'Object' : shapeOf(held))
    // An object that is also part of a source must not change, so a merged copy replaces it.
    if (!call.inSources.has(childPlan.isSimple ? held : dataOf(held))) {
      planObject(call, childPlan, value, isArray)
      return true
    }
  }
  if (isData) addWrite(plan, key, merge.choose(merge, copyOf(merge, held), value))
  return isData
}

function planEntry(call: InPlace, plan: Plan, key: unknown, value: unknown): void {
  const { merge } = call
  const { target, shape } = plan
  const earlier = plan.writesByKey?.get(key)
  if (earlier) {
    earlier[1] = chooseUnder(merge, key, earlier[1], value)
    return
  }
  // On a simple target, one descriptor tells whether the key is there, what it holds, and whether it can be written.
  const own = plan.isSimple ? Object.getOwnPropertyDescriptor(target, key as PropertyKey) : undefined
  if (own ? !own.writable || !own.enumerable : shape === 'Array') plan.isSimple = false
  const { isSimple } = plan
  const laterWins = merge.choose !== earlierWins
  const isOverridden = merge.resolve || (value === undefined && merge.skipsUndefined)

  if (!isObject(value) && laterWins && !isOverridden) {
    if (!(isSimple && own && Object.is(own.value, value))) addWrite(plan, key, value)
  } else if (isSimple ? own : hasKey(target, key, shape)) {
    // Not `own.value`: a Proxy from Vue or immer has the raw object there, and writes to that would bypass it.
    const held = valueAt(target, key, shape)
    merge.path.push(key)
    const previous = merge.resolve ? preview(call.plans, held) : held
    const chosen = isOverridden ? override(merge, previous, value) : USUAL
    if (chosen !== USUAL) {
      if (chosen !== previous) addWrite(plan, key, chosen)
    } else if (!(isObject(held) && planChild(call, plan, key, held, value, isSimple)) && (laterWins || held == null)) {
      addWrite(plan, key, copyOf(merge, value))
    }
    merge.path.pop()
  } else addWrite(plan, key, copyOf(merge, value))
}

function planObject(call: InPlace, plan: Plan, source: unknown, areArrays: boolean): void {
  const { merge, turn } = call
  const { target } = plan
  const isRepeat = !!plan.firstSource
  if (isRepeat) {
    call.repeats ??= new Map()
    const merged = obtain(call.repeats, plan, () => new Set(plan.firstTurn === turn ? [plan.firstSource] : []))
    if (merged.has(source)) return
    merged.add(source)
  } else {
    plan.firstSource = source
    plan.firstTurn = turn
    call.plans.set(target, plan)
  }
  checkNesting(merge.name, merge.path.length)
  // A nested source is a plain object, whose keys cannot repeat.
  if (isRepeat || areArrays || !(merge.path.length || isUntagged(source))) {
    plan.writesByKey ??= new Map(plan.writes.map(write => [write[0], write]))
  }

  if (areArrays) {
    const places = merge.placeItems?.(target as never, source as never) ?? []
    for (let index = 0; index < places.length; index++) {
      if (places[index] !== undefined) planEntry(call, plan, places[index], (source as unknown[])[index])
    }
  } else {
    const { keys, values } = call.inSources?.get(source) ?? readData(source)
    const takesAnyKey = isKeyed(plan.shape)
    for (let index = 0; index < keys.length; index++) {
      planEntry(call, plan, takesAnyKey ? keys[index] : toKey(keys[index]), values[index])
    }
  }
}

/** Merges the sources into the subject, in place. With `areArrays`, the option `arrays` applies to the subject itself. */
export function mergeInPlace(merge: Merge, subject: unknown, sources: unknown[], areArrays = false): unknown {
  checkObject(merge.name, subject)
  checkSources(merge.name, sources)
  const call: InPlace = { merge, sources, turn: 0, plans: new Map(), repeats: undefined, inSources: undefined }
  const plan = newPlan(subject, shapeOf(subject))
  for (const source of sources) {
    if (source) planObject(call, plan, source, areArrays)
    call.repeats = undefined
    call.turn++
  }
  applyPlans(merge.name, call.plans)
  return subject
}
