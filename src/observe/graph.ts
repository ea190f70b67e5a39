// Keeps the places of one observation in step with its data.
import { obtain } from '../internal/cache.js'
import { isPrototype } from '../internal/class.js'
import { isKeyed, search, shapeOf, symbolsOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import { type Bag, hasOwn, isObject } from '../internal/value.js'
import { builtinOf, categoryOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { withoutObservers } from './guard.js'
import type { Key } from './members.js'
import { link, newPlace, type Place, unlink } from './places.js'

export interface Graph {
  root: Bag
  places: WeakMap<object, Place>
  /** What is stored in place of a trapped proxy that was handed out, or of a frozen object that holds a proxy. */
  standIns: WeakMap<object, object>
}

/** An object that another holds under a key. */
export interface Holding {
  holder: Bag
  key: unknown
  value: object
}

export const placeOf = (graph: Graph, data: object): Place => obtain(graph.places, data, () => newPlace(shapeOf(data)))

/** Whether changes to an object can be seen. Any other is handed out as it is, and never entered. */
export function isObservable(data: Bag): boolean {
  const category = isPrototype(data) ? 'handle' : categoryOf(data)
  const row = category === 'builtin' && builtinOf(data)
  if (!row) return category !== 'handle'
  // That leaves out those with nothing to change, such as a RegExp, and a buffer, which changes through its views.
  return !!(row.refill || row.isError || (row.isText && !row.isFixed) || ArrayBuffer.isView(data))
}

export const isError = (data: object): boolean => !!classInfoOf(data).builtin?.isError

/** Whether a key holds data that a clone would have too, or is the length of an array. */
export const holds = (data: object, key: unknown, { shape }: Place): boolean =>
  shape === 'Array'
    ? hasOwn(data, key as string)
    : isEntry(data, key, shape) || (shape === 'Object' && hasOwn(data, key as string) && isError(data))

/** A property's name as a path has it: a number for an index. */
export const stepOf = (key: Key, { shape }: Place): PropertyKey =>
  shape === 'Array' && typeof key === 'string' && key === `${+key >>> 0}` ? +key : key

/** The form in which a value is stored: without its observers, but with its traps. */
export const storedFormOf = (graph: Graph, value: unknown): unknown =>
  isObject(value) ? (graph.standIns.get(value) ?? withoutObservers(value)) : value

/** Links the objects that one holds, and adds them to the holdings. */
function linkChildren(graph: Graph, holder: Bag, holdings: Holding[]): void {
  const place = placeOf(graph, holder)
  if (ArrayBuffer.isView(holder)) return
  // A long list of primitives is spared the text of each index.
  if (place.shape === 'Array' && !Object.values(holder).some(isObject) && !symbolsOf(holder).length) return
  function add(value: unknown, key: unknown): void {
    // A Map's key has no path, so it is not linked, but it may be a proxy.
    if (place.shape === 'Map' && isObject(key)) holdings.push({ holder, key, value: key })
    if (!isObject(value) || !isObservable(dataOf(value))) return
    holdings.push({ holder, key, value })
    link(place, storedFormOf(graph, key), placeOf(graph, dataOf(graph.standIns.get(value) ?? value)))
  }
  if (isKeyed(place.shape)) search(holder, add, place.shape)
  else {
    // Through the descriptors, so that no getter runs.
    for (const key of Reflect.ownKeys(holder))
      add(Object.getOwnPropertyDescriptor(holder, key)?.value, stepOf(key, place))
  }
}

/**
 * Links all that lies below an object, and lists what it met. It goes no further where a scan has been before, so all
 * the scans together take time linear in the data.
 */
export function scan(graph: Graph, start: Bag): Holding[] {
  const holdings: Holding[] = []
  placeOf(graph, start).isScanned = true
  linkChildren(graph, start, holdings)
  for (const { value } of holdings) {
    const place = graph.places.get(dataOf(value))
    if (!place || place.isScanned) continue
    place.isScanned = true
    linkChildren(graph, dataOf(value) as Bag, holdings)
  }
  return holdings
}

/** Scans an object unless that has been done, and tells whether it did. */
export const scanOnce = (graph: Graph, data: Bag): boolean => !placeOf(graph, data).isScanned && !!scan(graph, data)

/** Brings all the links of an object up to date with what it holds now. */
export function relinkAll(graph: Graph, data: Bag): void {
  const place = placeOf(graph, data)
  const kept = new Set<unknown>(
    scan(graph, data).map(({ holder, value }) => holder === data && placeOf(graph, dataOf(value))),
  )
  for (const [key, { child }] of place.children ?? []) if (!kept.has(child)) unlink(place, key)
}
