import { checkFunction, checkKey, checkObject, fail } from '../internal/check.js'
import { prototypesOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { hasKey } from '../internal/lookup.js'
import { type Bag, sameValueZero, toKey } from '../internal/value.js'
import { define } from '../internal/write.js'
import { batch, newDispatcher } from './dispatch.js'

/** What `watch` calls after the property has changed. */
export type Watcher<T, K extends keyof T> = (value: T[K], previous: T[K], key: K, subject: T) => unknown

/** The accessor that stands in for one property, shared by all who watch it. */
interface Watch {
  data: Bag
  key: PropertyKey
  listeners: Set<(value: unknown, previous: unknown) => unknown>
  restore(): void
}

const watchBySetter = /* @__PURE__ */ new WeakMap<object, Watch>()

function startWatch(data: Bag, key: PropertyKey): Watch {
  const holder = hasKey(data, key, 'Object') && [data, ...prototypesOf(data)].find(link => Object.hasOwn(link, key))
  if (!holder) fail('watch', `the key ${String(key)} to exist`)
  const original = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor
  const listeners: Watch['listeners'] = new Set()
  const dispatcher = newDispatcher('watch')
  let isOwn = holder === data
  // Freezing leaves an accessor as sealing does. A hidden property that can be made read-only tells the two apart.
  const witness = Symbol('watched')

  function get(this: unknown): unknown {
    return original.get ? original.get.call(this) : original.value
  }
  function set(this: Bag, given: unknown): void {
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
    Reflect.deleteProperty(data, witness)
    // Whoever has deleted or redefined the property since has the last word.
    if (Object.getOwnPropertyDescriptor(data, key)?.set !== set) return
    if (isOwn) Reflect.defineProperty(data, key, original)
    else Reflect.deleteProperty(data, key)
  }

  const accessor = { get, set, enumerable: original.enumerable, configurable: true }
  if (!(original.writable || original.set) || !Reflect.defineProperty(data, key, accessor)) {
    fail('watch', `the key ${String(key)} to be writable and configurable`)
  }
  if (!original.set) Reflect.defineProperty(data, witness, { writable: true, configurable: true })
  const watch = { data, key, listeners, restore }
  watchBySetter.set(set, watch)
  return watch
}

/**
 * Calls `listener(value, previous, key, subject)` after `subject[key]` is given a different value. It works in place,
 * with no Proxy, and returns a function that stops watching and restores the property. The key must exist.
 *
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
  // An accessor can be copied to another object or key, where it is one like any other.
  const { listeners, restore } =
    shared?.data === data && shared.key === toKey(key) ? shared : startWatch(data, toKey(key))
  const tell = (value: unknown, previous: unknown): unknown => listener(value, previous, key, subject)
  listeners.add(tell)
  return () => {
    if (listeners.delete(tell) && !listeners.size) restore()
  }
}
