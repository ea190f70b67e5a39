// Turns a write into changes, by comparing the data before and after it.
import { clone } from '../copy/clone.js'
import { entriesOf, isKeyed, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { valueAt } from '../internal/lookup.js'
import { type AnyObject, hasGetter, isObject, sameValueZero } from '../internal/value.js'
import { define, store } from '../internal/write.js'
import { codecOf } from '../model/codecs.js'
import { areSame, contentsOf } from './contents.js'
import { batch, type Dispatcher } from './dispatch.js'
import { type Graph, holds, relinkAll, scanOnce, stepOf } from './graph.js'
import type { Key } from './members.js'
import { type GraphPlace, link, routesTo, unlink } from './places.js'
import { prepareToStore } from './storing.js'

/** One change to observed data. */
export interface Change {
  /** Whether a value was written or removed. */
  type: 'set' | 'delete'
  /** The keys from the subject down to what changed. */
  path: unknown[]
  /** What is there now: undefined for a delete. */
  value: unknown
  /** What was there before: undefined for a new key. */
  previous: unknown
  /** True on a `set` that made a new key, item or Map entry. It is not enumerable. */
  isNew?: boolean
  /** The length that an array had, on a `set` of an item past its end. It is not enumerable. */
  previousLength?: number
}

/** All the state of one call to `observe`. */
export interface Observation extends Graph {
  dispatcher: Dispatcher
  listener: (change: Change) => unknown
  signal: { readonly aborted: boolean } | undefined
}

/** One object in one observation. */
export interface Observed {
  observation: Observation
  data: AnyObject
  place: GraphPlace
  /** During a forwarded call: the value of each key that the listener already knows. */
  lastReported: Map<unknown, unknown> | undefined
}

/** Where an object's changes are reported. A Set's members have no path, so the path ends at the first Set. */
interface Address {
  path: unknown[]
  set?: AnyObject
}

/** Used as the value of a key that does not exist. */
export const ABSENT = {}

const read = (data: object, key: unknown, place: GraphPlace): unknown =>
  holds(data, key, place) ? valueAt(data, key, place.shape) : ABSENT

function knownAddresses({ observation, data, place }: Observed): Address[] {
  const addresses: Address[] = []
  for (const route of routesTo(place)) {
    const path: unknown[] = []
    let held: unknown = observation.root
    let index = route.length - 1
    // Follow the route in the data, which may have been changed without the proxy.
    for (; index >= 0 && isObject(held) && route[index].holder.shape !== 'Set'; index--) {
      const { key, holder } = route[index]
      if (holder.shape === 'Map' && shapeOf(held) !== 'Map') break
      const child = read(held, key, holder)
      path.push(key)
      held = child === data ? child : dataOf(child)
    }
    if (index < 0) {
      if (held === data) addresses.push({ path })
    } else if (observation.places.get(held as AnyObject) === route[index].holder)
      addresses.push({ path, set: held as AnyObject })
  }
  return addresses
}

/**
 * Returns the addresses at which to report a change to an object.
 *
 * For an object that was there from the start, the paths that have been read are enough: a deep clone shares the object
 * in the same way, so replaying one path updates all. An object that was assigned, or that a change replaces, is not
 * shared in a replay. It needs all its paths, so the whole data is scanned, once.
 */
function addressesOf(observed: Observed, isReplaced: boolean): Address[] {
  const { observation, place } = observed
  if (observation.signal?.aborted) return []
  const addresses = knownAddresses(observed)
  const needsAllPaths = isReplaced || place.isScanned || !addresses.length || addresses.some(isInSet)
  return needsAllPaths && !place.isRoot && scanOnce(observation, observation.root)
    ? knownAddresses(observed)
    : addresses
}

const isInSet = (address: Address): boolean => !!address.set

function queue(observation: Observation, path: unknown[], value: unknown, previous: unknown): Change {
  const { listener, signal } = observation
  const change: Change = {
    type: value === ABSENT ? 'delete' : 'set',
    path,
    value: value === ABSENT ? undefined : value,
    previous: previous === ABSENT ? undefined : previous,
  }
  observation.dispatcher.calls.push(() => signal?.aborted || listener(change))
  return previous === ABSENT ? define(change, 'isNew', true, false) : change
}

/**
 * Runs `act`, then `compare` (even if `act` throws), and then the listener. If `compare` finds a change, this reports
 * each Set that the object is inside, and with `isWhole` the object itself.
 */
function around<T>(observed: Observed, isWhole: boolean, act: () => T, compare: (addresses: Address[]) => boolean): T {
  const { observation, data } = observed
  const addresses = addressesOf(observed, isWhole)
  // A shallow copy would share the part that changes: the member of a Set, or the data that a codec returns.
  const copyData = (): unknown => clone(data, codecOf(data) ? -1 : 0)
  const snapshots = addresses.map(({ set }) => (set ? clone(set, -1) : isWhole && copyData()))

  return batch(observation.dispatcher, () => {
    try {
      return act()
    } finally {
      if (compare(addresses)) {
        addresses.forEach(({ path, set }, index) => {
          if (set || isWhole) queue(observation, path, set ? clone(set) : copyData(), snapshots[index])
        })
      }
    }
  })
}

/** Brings the link under a key up to date with the value that is there now, and returns that value. */
function relink({ observation, data, place }: Observed, key: unknown, found: unknown): unknown {
  // A forwarded call may have stored a value that still holds proxies.
  const isPrepared = !isObject(found) || found === ABSENT || observation.places.get(found)?.isScanned
  const value = isPrepared ? found : prepareToStore(observation, found)
  if (!isPrepared && value !== found) {
    if (place.shape === 'Map') store(data, key, value, 'Map')
    else if (!hasGetter(data, key as Key)) Reflect.defineProperty(data, key as Key, { value })
  }
  const child = observation.places.get(dataOf(value) as object)
  if (child) link(place, key, child)
  else unlink(place, key)
  return value
}

/** The value under a key before a write and after it. */
interface Difference {
  key: unknown
  previous: unknown
  found: unknown
}

/** Runs `act`, and reports each key whose value changed. */
function reportDifferences<T>(observed: Observed, act: () => T, compare: () => Difference[]): T {
  const { observation, data } = observed
  const length = Array.isArray(data) ? data.length : Infinity

  return around(observed, false, act, addresses => {
    let isChanged = false
    for (const { key, previous, found } of compare()) {
      if (sameValueZero(dataOf(found), dataOf(previous))) continue
      isChanged = true
      const value = relink(observed, key, found)
      observed.lastReported?.set(key, value)
      for (const { path, set } of addresses) {
        const change = !set && queue(observation, [...path, key], value, previous)
        if (change && typeof key === 'number' && key >= length) define(change, 'previousLength', length, false)
      }
    }
    return isChanged
  })
}

/** Runs `act`, and reports what it does to these keys. */
export function reportKeys<T>(observed: Observed, keys: unknown[], act: () => T, readKey = read): T {
  const { data, place } = observed
  const before = keys.map(key => readKey(data, key, place))
  return reportDifferences(observed, act, () =>
    keys.map((key, index) => ({ key, previous: before[index], found: readKey(data, key, place) })),
  )
}

/** Runs `act` and compares every key. Writes that it made through a proxy are not reported a second time. */
export function reportAnyKey<T>(observed: Observed, act: () => T): T {
  const { data, place, lastReported } = observed
  const readAll = (): Map<unknown, unknown> =>
    new Map(
      isKeyed(place.shape)
        ? entriesOf(data)
        : Reflect.ownKeys(data).map(key => [stepOf(key, place), read(data, key, place)]),
    )
  const before = readAll()
  observed.lastReported = before
  return reportDifferences(observed, act, () => {
    observed.lastReported = lastReported
    const after = readAll()
    return [...new Set([...before.keys(), ...after.keys()])].map(key => ({
      key,
      previous: before.has(key) ? before.get(key) : ABSENT,
      found: after.has(key) ? after.get(key) : ABSENT,
    }))
  })
}

/**
 * Runs `act`, and reports the object as a whole if it changed. Where only one value can change, such as the size of a
 * Set, pass a `readContents` that lists just that value.
 */
export function reportWhole<T>(observed: Observed, act: () => T, readContents = contentsOf): T {
  const { observation, data } = observed
  const before = readContents(data)
  return around(observed, true, act, () => {
    const isChanged = !areSame(before, readContents(data))
    if (isChanged) relinkAll(observation, data)
    return isChanged
  })
}

const succeed = (): boolean => true

/**
 * A fast path for the most common write: one primitive replaces another, in an object that is not inside a Set. It
 * avoids the closures and arrays of `reportKeys`. Returns false, with nothing written, if it does not apply.
 */
export function replacePrimitive(observed: Observed, key: Key, value: unknown): boolean {
  const { observation, data, place } = observed
  if (place.shape !== 'Object' || isObject(value) || observed.lastReported) return false
  const held = Object.getOwnPropertyDescriptor(data, key)
  if (!held?.writable || !held.enumerable || isObject(held.value)) return false
  const addresses = addressesOf(observed, false)
  if (addresses.some(isInSet)) return false
  data[key] = value
  if (sameValueZero(value, held.value)) return true
  for (const { path } of addresses) {
    path.push(key)
    queue(observation, path, value, held.value)
  }
  return batch(observation.dispatcher, succeed)
}
