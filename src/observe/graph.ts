// Keeps the places of one observation in step with its data, and proxies out of that data.
import { obtain } from '../internal/cache.js'
import { isPrototype } from '../internal/class.js'
import { entriesOf, isKeyed, search, shapeOf, symbolsOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, invoke, isObject } from '../internal/value.js'
import { store } from '../internal/write.js'
import { lineageOf } from '../model/lineage.js'
import { builtinOf, natureOf } from '../model/nature.js'
import { withoutObservers } from './guard.js'
import { link, newPlace, type Place, unlink } from './places.js'

export interface Graph {
  root: Bag
  places: WeakMap<object, Place>
  /** What is stored in place of a trapped proxy that was handed out, or of a frozen object that holds a proxy. */
  standIns: WeakMap<object, object>
}

/** An object that another holds under a key. */
interface Holding {
  holder: Bag
  key: unknown
  value: object
}

export const placeOf = (graph: Graph, data: object): Place => obtain(graph.places, data, () => newPlace(shapeOf(data)))

/** Whether changes to an object can be seen. Any other is handed out as it is, and never entered. */
export function isObservable(data: Bag): boolean {
  const nature = isPrototype(data) ? 'carried' : natureOf(data)
  const row = nature === 'builtin' && builtinOf(data)
  if (!row) return nature !== 'carried'
  // That leaves out those with nothing to change, such as a RegExp, and a buffer, which changes through its views.
  return !!(row.refill || row.isError || (row.isText && !row.isFixed) || ArrayBuffer.isView(data))
}

export const isError = (data: object): boolean => !!lineageOf(data).builtin?.isError

/** A property's name as a path has it: a number for an index. */
export const stepOf = (key: string | symbol, { shape }: Place): PropertyKey =>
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
function scan(graph: Graph, start: Bag): Holding[] {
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

/**
 * Replaces the proxies that a scan met, as `[...live.list]` has. A holder that refuses, as a frozen one does, is itself
 * replaced by a twin that differs in nothing else. It gives the twins.
 */
function takeOutProxies(graph: Graph, holdings: Holding[], proxied: Holding[]): Map<unknown, object> {
  const twins = new Map<unknown, object>()
  const properties = new Map<object, PropertyDescriptorMap>()
  const keyed = new Set<Bag>()
  const holdingsOf = new Map<object, Holding[]>()
  const replace = (value: unknown): unknown => twins.get(value) ?? storedFormOf(graph, value)
  for (const holding of holdings) obtain(holdingsOf, holding.value, () => []).push(holding)

  for (const { holder, key, value } of proxied) {
    if (isKeyed(placeOf(graph, holder).shape)) keyed.add(holder)
    else if (!Reflect.defineProperty(holder, key as string, { value: replace(value) }) || twins.has(holder)) {
      if (!/literal|list|instance/.test(natureOf(holder))) continue
      if (!twins.has(holder)) {
        twins.set(holder, Object.setPrototypeOf(Array.isArray(holder) ? [] : {}, Object.getPrototypeOf(holder)))
        for (const above of holdingsOf.get(holder) ?? []) proxied.push(above)
      }
      obtain(properties, holder, () => Object.getOwnPropertyDescriptors(holder))[key as string].value = replace(value)
    }
  }

  for (const holder of keyed) {
    // Filled anew, which keeps the order.
    const entries = entriesOf(holder)
    invoke(holder, 'clear')
    for (const [key, value] of entries) store(holder, replace(key), replace(value), placeOf(graph, holder).shape)
  }
  for (const [holder, descriptors] of properties) {
    const twin = Object.defineProperties(twins.get(holder) as object, descriptors)
    if (!Object.isExtensible(holder)) Object.preventExtensions(twin)
    if (Object.isFrozen(holder)) graph.standIns.set(holder, twin)
    graph.places.set(twin, placeOf(graph, holder))
    graph.places.delete(holder)
  }
  return twins
}

/** Readies a value for storing, and gives what is to be stored: nothing in it is an observer's proxy. */
export function admit(graph: Graph, given: unknown): unknown {
  const stored = storedFormOf(graph, given)
  const data = dataOf(stored)
  if (!isObject(data) || !isObservable(data)) return stored
  // Whoever holds the object itself, and not its proxy, may have put proxies into it since its scan.
  if (placeOf(graph, data).isScanned && (stored !== given || data === graph.root)) return stored
  const holdings = scan(graph, data)
  const proxied = holdings.filter(({ value }) => storedFormOf(graph, value) !== value)
  return (proxied.length && takeOutProxies(graph, holdings, proxied).get(stored)) || stored
}

/** Brings the link under a key up to date with the value that is there now. */
export function relink(graph: Graph, holder: Place, key: unknown, value: unknown): void {
  const data = dataOf(value)
  // Code that ran on the data itself may have stored what was never admitted.
  if (isObject(data) && !graph.places.get(data)?.isScanned) admit(graph, data)
  const child = graph.places.get(data as object)
  if (child) link(holder, key, child)
  else unlink(holder, key)
}

/** The same for all that an object holds. */
export function relinkAll(graph: Graph, data: Bag): void {
  const place = placeOf(graph, data)
  const kept = new Set<unknown>(
    scan(graph, data).map(({ holder, value }) => holder === data && placeOf(graph, dataOf(value))),
  )
  for (const [key, { child }] of place.children ?? []) if (!kept.has(child)) unlink(place, key)
}
