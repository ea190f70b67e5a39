import { checkFunction, checkKey, checkObject, fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { hasKey, holderOf } from '../internal/lookup.js'
import { type AnyObject, sameValueZero, toKey } from '../internal/value.js'
import { define } from '../internal/write.js'
import { batch, newDispatcher } from './dispatch.js'

/** What `watch` calls after the property has changed. */
export type Watcher<T, K extends keyof T> = (value: T[K], previous: T[K], key: K, subject: T) => unknown

/** The accessor that replaces one property. All the watchers of that property share it. */
interface Watch {
  data: AnyObject
  key: PropertyKey
  listeners: Set<(value: unknown, previous: unknown) => unknown>
  restore(): void
}

const watchBySetter = /* @__PURE__ */ new WeakMap<object, Watch>()

function startWatch(data: AnyObject, key: PropertyKey): Watch {
  const holder = hasKey(data, key, 'Object') && holderOf(data, key)
  if (!holder) fail('watch', `the key ${String(key)} to exist`)
  const original = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor
  const listeners: Watch['listeners'] = new Set()
  const dispatcher = newDispatcher('watch')
  let isOwn = holder === data
  // With only accessors, a sealed object counts as frozen. This hidden, writable property keeps the two apart.
  const freezeMarker = Symbol('watched')

  function get(this: unknown): unknown {
    return original.get ? original.get.call(this) : original.value
  }
  function set(this: AnyObject, given: unknown): void {
    if (!original.set && Object.isFrozen(data)) fail('watch', `${String(key)} to be writable, but its object is frozen`)
    // An object that inherits the property gets its own, as it would without the accessor.
    if (!Object.hasOwn(this, key)) {
      if (original.set) original.set.call(this, given)
      else define(dataOf(this), key, given, true)
      return
    }
    const previous = get.call(this)
    if (original.set) original.set.call(this, given)
    else original.value = given
    isOwn ||= !original.set
    const value = get.call(this)
    if (sameValueZero(value, previous)) return
    batch(dispatcher, () => {
      for (const tell of listeners) dispatcher.calls.push(() => listeners.has(tell) && tell(value, previous))
    })
  }
  function restore(): void {
    Reflect.deleteProperty(data, freezeMarker)
    // Leave the property alone if someone has deleted or redefined it since.
    if (Object.getOwnPropertyDescriptor(data, key)?.set !== set) return
    if (isOwn) Reflect.defineProperty(data, key, original)
    else Reflect.deleteProperty(data, key)
  }

  const accessor = { get, set, enumerable: original.enumerable, configurable: true }
  if (!(original.writable || original.set) || !Reflect.defineProperty(data, key, accessor)) {
    fail('watch', `the key ${String(key)} to be writable and configurable`)
  }
  if (!original.set) Reflect.defineProperty(data, freezeMarker, { writable: true, configurable: true })
  const watch = { data, key, listeners, restore }
  watchBySetter.set(set, watch)
  return watch
}

/**
 * Calls a listener after one property gets a different value. It needs no Proxy: it changes the subject in place, by
 * making the property an accessor.
 *
 * @param {object} subject - The object that has the property.
 * @param {string | number | symbol} key - The property. It must exist, and be writable and configurable.
 * @param {(value, previous, key, subject) => void} listener - Called after each change.
 * @returns {() => void} A function that stops watching and restores the property.
 * @example
 * const door = { open: false }, heard = []
 * const stop = watch(door, 'open', (now, was) => heard.push([now, was]))
 * door.open = true; stop(); door.open = false
 * heard // => [[true, false]]
 */
export function watch<T extends object, K extends keyof T>(subject: T, key: K, listener: Watcher<T, K>): () => void
export function watch(subject: unknown, key: unknown, listener: unknown): () => void {
  checkObject('watch', subject)
  checkKey('watch', key)
  checkFunction('watch', listener)
  const data = dataOf(subject)
  const shared = watchBySetter.get(Object.getOwnPropertyDescriptor(data, key)?.set as object)
  // The accessor may have been copied from another object or key. It then needs a watch of its own.
  const { listeners, restore } =
    shared?.data === data && shared.key === toKey(key) ? shared : startWatch(data, toKey(key))
  const tell = (value: unknown, previous: unknown): unknown => listener(value, previous, key, subject)
  listeners.add(tell)
  return () => {
    if (listeners.delete(tell) && !listeners.size) restore()
  }
}
