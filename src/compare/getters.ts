// An instance with private state is compared by what it shows: its getters and its `toJSON()`.
import { type AnyObject, invoke, isObject } from '../internal/value.js'
import { categoryOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import type { Section } from './section.js'

/** Used as the result of a getter that throws. */
export const THREW = /* @__PURE__ */ Symbol()

function read(value: AnyObject, key: PropertyKey): unknown {
  try {
    return key === 'toJSON' ? invoke(value, key) : value[key]
  } catch {
    return THREW
  }
}

/** Reads a getter twice, to learn whether it makes a new object each time. */
function readGetter(value: AnyObject, key: PropertyKey): Section {
  const result = read(value, key)
  const isNew = result !== read(value, key)
  // `get negated()` can make new instances for ever, even if it caches them. Real data ends, but can be long.
  const limit = !isObject(result) ? 0 : !isNew ? 100_000 : categoryOf(result) === 'private' ? 16 : 1200
  return { keys: [key], values: [result], isSameLevel: isNew, limit }
}

/** One section for each getter of an instance and for its `toJSON()`, and optionally for each of its own keys. */
export function gettersOf(value: AnyObject, withOwnKeys: boolean): Section[] {
  const keys = new Set<PropertyKey>(withOwnKeys ? Reflect.ownKeys(value) : [])
  for (const holder of [value, ...classInfoOf(value).classes]) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      if (key === 'toJSON' || Object.getOwnPropertyDescriptor(holder, key)?.get) keys.add(key)
    }
  }
  return [...keys].map(key => readGetter(value, key))
}

/** The getters that were followed on the way to a value. */
export interface Trail {
  /** How often each was followed, by its name. */
  counts?: Map<unknown, number>
  /** The lowest limit among them. */
  limit: number
  /** Those that reached their limit. They are skipped from then on, or two of them would take 2 ** 16 steps. */
  endless: Set<unknown>
}

/** Returns the trail that leads into a section, or undefined if it is a getter that must not be followed again. */
export function follow(trail: Trail, { keys, limit }: Section): Trail | undefined {
  if (!limit) return trail
  const [name] = keys as unknown[]
  const count = trail.counts?.get(name) ?? 0
  // A lower limit starts afresh, so that one endless value does not hide the getters of its siblings.
  const endless = limit < trail.limit ? new Set() : trail.endless
  if (count >= limit) endless.add(name)
  if (endless.has(name)) return undefined
  return { counts: new Map(trail.counts).set(name, count + 1), limit: Math.min(limit, trail.limit), endless }
}
