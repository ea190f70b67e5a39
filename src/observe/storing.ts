// Removes observers' proxies from a value before it is stored, so that the data never holds one.
import { obtain } from '../internal/cache.js'
import { entriesOf, isKeyed } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, invoke, isObject } from '../internal/value.js'
import { store } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { type Graph, isObservable, placeOf, type Reference, scan, storedFormOf } from './graph.js'

/**
 * Replaces the references that are proxies, as in `[...live.items]`. An object that cannot be written, such as a frozen
 * one, is replaced by a copy, which may in turn need a copy of its own holder. Returns the copy of each such object.
 */
function replaceProxies(graph: Graph, references: Reference[], proxied: Reference[]): Map<unknown, object> {
  const copies = new Map<unknown, object>()
  const properties = new Map<object, PropertyDescriptorMap>()
  const keyed = new Set<AnyObject>()
  const referencesTo = new Map<object, Reference[]>()
  const replace = (value: unknown): unknown => copies.get(value) ?? storedFormOf(graph, value)
  for (const reference of references) obtain(referencesTo, reference.value, () => []).push(reference)

  for (const { holder, key, value } of proxied) {
    if (isKeyed(placeOf(graph, holder).shape)) keyed.add(holder)
    else if (!Reflect.defineProperty(holder, key as string, { value: replace(value) }) || copies.has(holder)) {
      if (!/plain|array|instance/.test(categoryOf(holder))) continue
      if (!copies.has(holder)) {
        copies.set(holder, Object.setPrototypeOf(Array.isArray(holder) ? [] : {}, Object.getPrototypeOf(holder)))
        for (const above of referencesTo.get(holder) ?? []) proxied.push(above)
      }
      obtain(properties, holder, () => Object.getOwnPropertyDescriptors(holder))[key as string].value = replace(value)
    }
  }

  for (const holder of keyed) {
    // Clearing and filling it again keeps the order of the entries.
    const entries = entriesOf(holder)
    invoke(holder, 'clear')
    for (const [key, value] of entries) store(holder, replace(key), replace(value), placeOf(graph, holder).shape)
  }
  for (const [holder, descriptors] of properties) {
    const copy = Object.defineProperties(copies.get(holder) as object, descriptors)
    if (!Object.isExtensible(holder)) Object.preventExtensions(copy)
    if (Object.isFrozen(holder)) graph.storedForms.set(holder, copy)
    graph.places.set(copy, placeOf(graph, holder))
    graph.places.delete(holder)
  }
  return copies
}

/** Returns the value to store in place of `given`. It holds no observer's proxy, at any depth. */
export function prepareToStore(graph: Graph, given: unknown): unknown {
  const stored = storedFormOf(graph, given)
  const data = dataOf(stored)
  if (!isObject(data) || !isObservable(data)) return stored
  // One scan is enough for a proxy. A caller who has the real object may have put proxies into it since the last scan.
  if (placeOf(graph, data).isScanned && (stored !== given || data === graph.root)) return stored
  const references = scan(graph, data)
  const proxied = references.filter(({ value }) => storedFormOf(graph, value) !== value)
  return (proxied.length && replaceProxies(graph, references, proxied).get(stored)) || stored
}
