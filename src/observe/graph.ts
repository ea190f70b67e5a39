// Scans the data, and keeps the places of one observation up to date with it.
import { obtain } from '../internal/cache.js'
import { isPrototype } from '../internal/class.js'
import { isKeyed, type Shape, search, shapeOf, symbolsOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import { type AnyObject, hasOwn, isObject } from '../internal/value.js'
import { builtinOf, categoryOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { refillFor } from '../model/refill.js'
import { withoutObservers } from './layers.js'
import type { Key } from './members.js'
import { type GraphPlace, link, newPlace, unlink } from './places.js'

export interface Graph {
  root: AnyObject
  places: WeakMap<object, GraphPlace>
  /** What to store in place of an observed value that has traps, or of a frozen object that holds a proxy. */
  storedForms: WeakMap<object, object>
}

/** One object stored in another, under a key. */
export interface Reference {
  holder: AnyObject
  key: unknown
  value: object
}

/** A Proxy sees the properties of a Headers and its like, and not their entries, so here they count as objects. */
function placeShapeOf(data: object): Shape {
  const shape = shapeOf(data)
  return isKeyed(shape) || shape === 'Array' ? shape : 'Object'
}

export const placeOf = (graph: Graph, data: object): GraphPlace =>
  obtain(graph.places, data, () => newPlace(placeShapeOf(data)))

/** Whether changes to an object can be seen. Any other object is returned as it is, and never scanned. */
export function isObservable(data: AnyObject): boolean {
  const category = isPrototype(data) ? 'handle' : categoryOf(data)
  const builtin = category === 'builtin' && builtinOf(data)
  if (!builtin) return category !== 'handle'
  // A browser's `fetch` would send a Proxy of a FormData as the text "[object FormData]".
  if (builtin.name === 'FormData') return false
  // This leaves out a RegExp, which has nothing to change, and an ArrayBuffer, which changes only through its views.
  return !!refillFor(data)
}

export const isError = (data: object): boolean => !!classInfoOf(data).builtin?.isError

/** Whether a key holds data that a clone would have too, or is the length of an array. */
export const holds = (data: object, key: unknown, { shape }: GraphPlace): boolean =>
  shape === 'Array'
    ? hasOwn(data, key as string)
    : isEntry(data, key, shape) || (shape === 'Object' && hasOwn(data, key as string) && isError(data))

/** Returns a property name as a step of a path, in which an array index is a number. */
export const stepOf = (key: Key, { shape }: GraphPlace): PropertyKey =>
  shape === 'Array' && typeof key === 'string' && key === `${+key >>> 0}` ? +key : key

/** The form in which a value is stored: without its observers, but with its traps. */
export const storedFormOf = (graph: Graph, value: unknown): unknown =>
  isObject(value) ? (graph.storedForms.get(value) ?? withoutObservers(value)) : value

/** Links the children of one object, and adds them to `references`. */
function linkChildren(graph: Graph, holder: AnyObject, references: Reference[]): void {
  const place = placeOf(graph, holder)
  if (ArrayBuffer.isView(holder)) return
  // Skip an array of primitives: listing its keys would make a string for each index.
  if (place.shape === 'Array' && !Object.values(holder).some(isObject) && !symbolsOf(holder).length) return
  function add(value: unknown, key: unknown): void {
    // A Map's key has no path, so it is not linked. It is listed because it may be a proxy.
    if (place.shape === 'Map' && isObject(key)) references.push({ holder, key, value: key })
    if (!isObject(value) || !isObservable(dataOf(value))) return
    references.push({ holder, key, value })
    link(place, storedFormOf(graph, key), placeOf(graph, dataOf(graph.storedForms.get(value) ?? value)))
  }
  if (isKeyed(place.shape)) search(holder, add, place.shape)
  else {
    // Read the descriptors, so that no getter runs.
    for (const key of Reflect.ownKeys(holder))
      add(Object.getOwnPropertyDescriptor(holder, key)?.value, stepOf(key, place))
  }
}

/**
 * Links everything below an object, and returns the references that it found. It skips objects that an earlier scan
 * covered, so all the scans together take linear time.
 */
export function scan(graph: Graph, start: AnyObject): Reference[] {
  const references: Reference[] = []
  placeOf(graph, start).isScanned = true
  linkChildren(graph, start, references)
  for (const { value } of references) {
    const place = graph.places.get(dataOf(value))
    if (!place || place.isScanned) continue
    place.isScanned = true
    linkChildren(graph, dataOf(value) as AnyObject, references)
  }
  return references
}

/** Scans an object unless it was scanned before. Returns true if it scanned now. */
export const scanOnce = (graph: Graph, data: AnyObject): boolean =>
  !placeOf(graph, data).isScanned && !!scan(graph, data)

/** Brings all the links of an object up to date with what it holds now. */
export function relinkAll(graph: Graph, data: AnyObject): void {
  const place = placeOf(graph, data)
  const kept = new Set<unknown>(
    scan(graph, data).map(({ holder, value }) => holder === data && placeOf(graph, dataOf(value))),
  )
  for (const [key, { child }] of place.children ?? []) if (!kept.has(child)) unlink(place, key)
}
