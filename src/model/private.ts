// Instances with state that no key shows.
import { type Bag, invoke, isFunction, isObject } from '../internal/value.js'
import { classInfoOf } from './class-info.js'

/** One way to see into an instance: a getter, or its `toJSON`. */
export type Window = (this: object) => unknown

/** What `look` gives for a getter that throws. */
export const THROWN = /* @__PURE__ */ Symbol()

function callToJson(this: object): unknown {
  return invoke(this, 'toJSON')
}

/** The getters of an instance and of its classes, and its `toJSON`. Two instances of one class list them alike. */
export function windowsOf(value: Bag): Window[] {
  const windows = [value, ...classInfoOf(value).classes].flatMap(holder =>
    Object.getOwnPropertyNames(holder).flatMap<Window>(key => Object.getOwnPropertyDescriptor(holder, key)?.get ?? []),
  )
  return isFunction(value.toJSON) ? [...windows, callToJson] : windows
}

export function look(value: object, window: Window): unknown {
  try {
    return window.call(value)
  } catch {
    return THROWN
  }
}

/** Whether an object has no enumerable key of its own, of either kind. */
export const isKeyless = (value: object): boolean => !Object.keys(value).length && !Reflect.ownKeys({ ...value }).length

/**
 * Whether an instance keeps state where no key shows it. Private fields show in the source of its class. A WeakMap or
 * a closure may not, so an instance without keys is also compared with an empty one that has only its prototype.
 */
export function hidesState(value: Bag): boolean {
  const { hasPrivateFields } = classInfoOf(value)
  if (hasPrivateFields || !isKeyless(value)) return !!hasPrivateFields
  const empty = Object.create(Object.getPrototypeOf(value))
  const outlineOf = (shown: unknown): unknown => isObject(shown) || shown
  return (
    windowsOf(value).length > windowsOf(empty).length ||
    windowsOf(value).some(window => !Object.is(outlineOf(look(value, window)), outlineOf(look(empty, window))))
  )
}
