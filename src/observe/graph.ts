// Keeps the places of one observation in step with its data.
import { obtain } from '../internal/cache.js'
import { isPrototype } from '../internal/class.js'
import { entriesOf, keysOf, type Shape, shapeOf, valuesOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isEntry, valueAt } from '../internal/lookup.js'
import { type Bag, invoke, isObject } from '../internal/value.js'
import { store } from '../internal/write.js'
import { withoutObservers } from './layers.js'
import { link, newPlace, type Place, routesTo } from './places.js'

export interface Graph {
  root: Bag
  places: WeakMap<object, Place>
}

/** Where a change is reported: at its object, or at the outermost Set on the way, whose members have no path. */
export interface Spot {
  path: unknown[]
  data: Bag
  isInSet: boolean
}

export const placeOf = (graph: Graph, data: object): Place => obtain(graph.places, data, () => newPlace(shapeOf(data)))

/** A property's name as a path has it: a number for an index. */
export const stepOf = (key: string | symbol, shape: Shape): PropertyKey =>
  shape === 'Array' && typeof key === 'string' && key === `${+key >>> 0}` ? +key : key

/** Whether a key holds data that a clone would have too, or is the length of an array. */
export const holds = (data: object, key: unknown, shape: Shape): boolean =>
  shape === 'Array' ? Object.hasOwn(data, key as PropertyKey) : isEntry(data, key, shape)

export const ownKeysOf = (data: object, shape: Shape): unknown[] =>
  shape === 'Object' ? Reflect.ownKeys(data) : keysOf(data)

/** Links a child to its holder. A Set's member is its own key, so its place stands in. */
export const linkChild = (holder: Place, key: unknown, child: Place): void =>
  link(holder, holder.shape === 'Set' ? child : key, child)

/** Replaces the observed objects among a Map's keys or a Set's members, and keeps their order. */
function unwrapKeys(data: object, shape: Shape): void {
  if (keysOf(data).every(key => Object.is(key, withoutObservers(key)))) return
  const entries = entriesOf(data)
  invoke(data, 'clear')
  for (const [key, value] of entries) store(data, withoutObservers(key), withoutObservers(value), shape)
}

/**
 * Links all that lies below an object, and takes out the proxies in it, as `[...live.list]` has. It goes no further
 * where it has been before, so all the scans together take time linear in the data.
 */
export function scan(graph: Graph, start: object, wasAssigned: boolean): void {
  const queue = new Set([start])
  for (const data of queue) {
    const place = placeOf(graph, data)
    const { shape } = place
    const isKeyed = shape === 'Map' || shape === 'Set'
    place.isScanned = true
    place.wasAssigned ||= wasAssigned
    if (isKeyed) unwrapKeys(data, shape)
    for (const key of ArrayBuffer.isView(data) ? [] : ownKeysOf(data, shape)) {
      // Through the descriptor, so that no getter runs.
      const held =
        shape === 'Object' ? Object.getOwnPropertyDescriptor(data, key as string)?.value : valueAt(data, key, shape)
      if (!isObject(held) || isPrototype(held)) continue
      const stored = withoutObservers(held)
      if (stored !== held && isKeyed) store(data, key, stored, shape)
      else if (stored !== held) Reflect.defineProperty(data, key as string, { value: stored })
      const child = placeOf(graph, dataOf(held))
      linkChild(place, key, child)
      if (!child.isScanned) queue.add(dataOf(held))
    }
  }
}

/** Brings the link under a key up to date with the value that was just written there. */
export function relink(graph: Graph, holder: Place, key: unknown, value: unknown): void {
  if (isObject(value)) {
    const child = placeOf(graph, dataOf(value))
    linkChild(holder, key, child)
    if (!child.isScanned) scan(graph, dataOf(value), true)
  } else holder.children?.delete(key)
}

/** The same for all the members of a Set. */
export function relinkMembers(graph: Graph, set: object): void {
  const place = placeOf(graph, set)
  const members = valuesOf(set, isObject)
  const kept = new Set<unknown>(members.map(member => placeOf(graph, dataOf(member as object))))
  for (const child of place.children?.keys() ?? []) if (!kept.has(child)) place.children?.delete(child)
  for (const member of members) relink(graph, place, member, member)
}

function knownSpots(graph: Graph, data: object, place: Place): Spot[] {
  const spots: Spot[] = []
  for (let route of routesTo(place)) {
    const path: unknown[] = []
    let held = graph.root
    // The data has the last word, since it may have been changed without the proxy.
    for (; route && route.link.holder.shape !== 'Set'; route = route.rest) {
      const { key, holder } = route.link
      if (!holds(held, key, holder.shape)) break
      const child = valueAt(held, key, holder.shape)
      if (!isObject(child)) break
      path.push(key)
      held = child === data ? child : dataOf(child)
    }
    const isInSet = !!route && graph.places.get(held) === route.link.holder && route.link.holder.shape === 'Set'
    if (route ? isInSet : held === data) spots.push({ path, data: held, isInSet })
  }
  return spots
}

/**
 * Every spot where a change to an object is reported. The places that have been read are enough for an object that
 * never moved, because a clone shares it as the data does. Any other may also stand where no one has looked yet.
 */
export function spotsOf(graph: Graph, data: object, place: Place, isReplaced: boolean): Spot[] {
  const spots = knownSpots(graph, data, place)
  const isDoubtful = isReplaced || place.wasAssigned || !spots.length || spots.some(spot => spot.isInSet)
  if (!isDoubtful || place.isRoot || placeOf(graph, graph.root).isScanned) return spots
  scan(graph, graph.root, false)
  return knownSpots(graph, data, place)
}
