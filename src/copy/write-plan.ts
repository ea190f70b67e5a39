// The writes that a merge in place will make to one of the user's objects. Nothing is written until all are known.
import { type Entry, hasProperties, type Shape, shapeOf, visitData } from '../internal/entries.js'
import { layerOf } from '../internal/layer.js'
import type { AnyObject } from '../internal/value.js'
import { checkWritable, store } from '../internal/write.js'
import { isPlainObject } from '../model/category.js'
import { copyLevel } from './combine.js'

export interface Plan {
  target: AnyObject
  shape: Shape
  /** The merge owns each of these values. */
  writes: Entry[]
  /** The same writes by key. It is made only if a key can come twice, because it takes longer than the writes do. */
  writesByKey: Map<unknown, Entry> | undefined
  /** True while every write is sure to be an ordinary assignment that succeeds, and so needs no further check. */
  isSimple: boolean
  /** The object that was merged into the target first, and the index of the source that it is part of. */
  source: unknown
  turn: number
}

export type Plans = Map<unknown, Plan>

/** Whether an object is a plain object or an array of this realm that takes new keys, and is not trapped or observed. */
export const isSimpleTarget = (target: object): boolean =>
  Object.getPrototypeOf(target) === (Array.isArray(target) ? Array.prototype : Object.prototype) &&
  Object.isExtensible(target) &&
  !layerOf(target)

export function newPlan(target: AnyObject, source: unknown, turn: number): Plan {
  const shape = shapeOf(target)
  const isSimple = hasProperties(shape) && isSimpleTarget(target)
  return { target, shape, writes: [], writesByKey: undefined, isSimple, source, turn }
}

export function addWrite(plan: Plan, key: unknown, value: unknown): void {
  const write: Entry = [key, value]
  plan.writes.push(write)
  plan.writesByKey?.set(key, write)
}

/** Returns a value as it will be after the writes planned so far. That is a copy if it has a plan. */
export function preview(plans: Plans, value: unknown, copies?: Map<unknown, object>): unknown {
  const plan = plans.get(value)
  if (!plan || !(isPlainObject(value) || Array.isArray(value))) return value
  if (copies?.has(value)) return copies.get(value)
  const copy = copyLevel(value)
  const known = (copies ?? new Map()).set(value, copy)
  visitData(copy, (child, key) => plans.has(child) && store(copy, key, preview(plans, child, known), plan.shape))
  for (const [key, written] of plan.writes) store(copy, key, written, plan.shape)
  return copy
}

/** Makes all the writes, or throws before the first one if a target would not take its writes. */
export function applyPlans(name: string, plans: Plans): void {
  for (const plan of plans.values()) if (!plan.isSimple) checkWritable(name, plan.target, plan.writes)
  for (const { target, shape, writes } of plans.values()) {
    for (const write of writes) store(target, write[0], write[1], shape)
  }
}
