// Keeps observers' proxies out of the data.
import { obtain } from '../internal/cache.js'
import { entriesOf, isKeyed } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, invoke, isObject } from '../internal/value.js'
import { store } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { type Graph, type Holding, isObservable, placeOf, scan, storedFormOf } from './graph.js'

/** Replaces a proxy that a scan met, as `[...live.list]` has, where one write can. Tells whether none is left there. */
function takeOutInPlace(graph: Graph, { holder, key, value }: Holding): boolean {
  const stored = storedFormOf(graph, value)
  if (stored === value) return true
  return !isKeyed(placeOf(graph, holder).shape) && Reflect.defineProperty(holder, key as string, { value: stored })
}

/**
 * Replaces the other proxies. A holder that refuses, as a frozen one does, is itself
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
      if (!/plain|array|instance/.test(categoryOf(holder))) continue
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
  const refused = holdings.filter(holding => !takeOutInPlace(graph, holding))
  return (refused.length && takeOutProxies(graph, holdings, refused).get(stored)) || stored
}
