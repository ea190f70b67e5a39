// Turns a write into changes, by looking at the data before and after it.
import { eq } from '../compare/eq.js'
import { clone } from '../copy/clone.js'
import { dataOf } from '../internal/layer.js'
import { valueAt } from '../internal/lookup.js'
import { type Bag, isObject, sameValueZero } from '../internal/value.js'
import { batch, type Dispatcher } from './dispatch.js'
import { type Graph, holds, relink, relinkMembers, type Spot, spotsOf } from './graph.js'
import type { Place } from './places.js'

/** One change to observed data. `value` is undefined for a delete, and `previous` for a new key. */
export interface Change {
  type: 'set' | 'delete'
  path: unknown[]
  value: unknown
  previous: unknown
}

export interface Observation extends Graph, Dispatcher {
  listener: (change: Change) => unknown
  signal: { readonly aborted: boolean } | undefined
}

/** One object in one observation. */
export interface Observed {
  observation: Observation
  data: Bag
  place: Place
}

const ABSENT = {}

function queue(observation: Observation, path: unknown[], value: unknown, previous: unknown): void {
  const { listener, signal } = observation
  const change: Change = {
    type: value === ABSENT ? 'delete' : 'set',
    path,
    value: value === ABSENT ? undefined : value,
    previous: previous === ABSENT ? undefined : previous,
  }
  observation.calls.push(() => signal?.aborted || listener(change))
}

/** A copy from before a change. It has to be deep where the change is inside a member. */
const snapshotOf = (spot: Spot): unknown => clone(spot.data, spot.isInSet ? -1 : 0)

/** Runs `act` and then `report`, also if `act` throws halfway, and only then the listener. */
function around<T>(observation: Observation, act: () => T, report: () => void): T {
  return batch(observation, () => {
    try {
      return act()
    } finally {
      report()
    }
  })
}

const spotsFor = ({ observation, data, place }: Observed, isReplaced: boolean): Spot[] =>
  observation.signal?.aborted ? [] : spotsOf(observation, data, place, isReplaced)

/** Runs `act`, and reports what it does to the keys. `keysAfter` lists them anew, for an act that may add any key. */
export function reportKeys<T>(observed: Observed, keys: unknown[], act: () => T, keysAfter?: () => unknown[]): T {
  const { observation, data, place } = observed
  const read = (key: unknown): unknown => (holds(data, key, place.shape) ? valueAt(data, key, place.shape) : ABSENT)
  const spots = spotsFor(observed, false)
  const snapshots = spots.map(spot => spot.isInSet && snapshotOf(spot))
  const before = keys.map(read)

  return around(observation, act, () => {
    let isChanged = false
    const all = keysAfter ? [...new Set([...keys, ...keysAfter()])] : keys
    for (let index = 0; index < all.length; index++) {
      const previous = index < keys.length ? before[index] : ABSENT
      const value = read(all[index])
      if (sameValueZero(dataOf(value), dataOf(previous))) continue
      isChanged = true
      relink(observation, place, all[index], value === ABSENT ? undefined : value)
      for (const { path, isInSet } of spots) if (!isInSet) queue(observation, [...path, all[index]], value, previous)
    }
    for (let index = 0; isChanged && index < spots.length; index++) {
      if (snapshots[index]) queue(observation, spots[index].path, clone(spots[index].data), snapshots[index])
    }
  })
}

/**
 * The commonest write, in few steps: one primitive in place of another, under a writable key of an object that stands
 * outside any Set. It tells whether it applied.
 */
export function replacePrimitive(observed: Observed, key: string | symbol, value: unknown): boolean {
  const { observation, data, place } = observed
  if (place.shape !== 'Object' || isObject(value)) return false
  const held = Object.getOwnPropertyDescriptor(data, key)
  if (!held?.writable || !held.enumerable || isObject(held.value)) return false
  const spots = spotsFor(observed, false)
  if (spots.some(spot => spot.isInSet)) return false
  data[key] = value
  if (!sameValueZero(value, held.value)) {
    for (const { path } of spots) {
      path.push(key)
      queue(observation, path, value, held.value)
    }
  }
  return batch(observation, () => true)
}

/** Runs `act`, and reports a changed object as a whole. `probe` reads all that can change, to spare comparing copies. */
export function reportWhole<T>(observed: Observed, act: () => T, probe?: () => unknown): T {
  const { observation, data, place } = observed
  const spots = spotsFor(observed, true)
  const snapshots = spots.map(snapshotOf)
  const before = probe ? probe() : clone(data)

  return around(observation, act, () => {
    if (probe ? sameValueZero(before, probe()) : eq(before, data)) return
    if (place.shape === 'Set') relinkMembers(observation, data)
    for (const [index, spot] of spots.entries()) queue(observation, spot.path, clone(spot.data), snapshots[index])
  })
}
