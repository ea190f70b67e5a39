// Runs a method on the real object, when it cannot run on a Proxy. The call passes through each layer on its way, so
// that traps can check what it changed and observers can report it.
import { obtain } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { dataOf, type Layer, layerOf } from '../internal/layer.js'
import { type AnyObject, type Callback, hasOwn, sameValueZero } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import { isForwarded, isPlatformMember, isSharedWithDerived, type Key } from './members.js'
import { exactTextOf, INSPECT, isDerived } from './transparency.js'

/** A trap or an observer, with what it needs to wrap methods. */
export interface Forwarder extends Layer {
  data: AnyObject
  /** For each method that has been read, the function that was returned in its place. */
  methods: WeakMap<Callback, Callback> | undefined
}

/** A call on its way through the layers. */
interface ForwardedCall {
  key: Key
  /** Makes the call on the object under the layers. */
  run(base: AnyObject, args: unknown[]): unknown
  /** The traps that it has passed, the last added first. */
  traps: Layer[]
  /** Whether it was made on a derived object, which must not change the properties of its prototype. */
  isReadOnly?: boolean
}

type Properties = Map<Key, PropertyDescriptor>

/** An object's own properties. One with a getter and a setter, as `watch` makes, has its value too. */
function propertiesOf(data: AnyObject): Properties {
  const properties: Properties = new Map()
  // The non-enumerable properties of a built-in are its internals.
  const skipsHidden = builtinNameOf(data)
  for (const key of Reflect.ownKeys(data)) {
    const property = Object.getOwnPropertyDescriptor(data, key) as PropertyDescriptor
    try {
      if (property.set) property.value = data[key]
    } catch {
      // A getter that throws must not stop an unrelated method.
    }
    if (property.enumerable || !skipsHidden) properties.set(key, property)
  }
  return properties
}

function restore(target: AnyObject, key: Key, property: PropertyDescriptor | undefined): void {
  if (!property) Reflect.deleteProperty(target, key)
  else if (property.set) Reflect.set(target, key, property.value)
  else Reflect.defineProperty(target, key, property)
}

/** Runs the traps for each property that a call changed. If one throws, all the properties are restored. */
function checkChanges(base: AnyObject, call: ForwardedCall, before: Properties): void {
  const data = dataOf(base)
  const after = propertiesOf(data)
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    key => before.has(key) !== after.has(key) || !sameValueZero(before.get(key)?.value, after.get(key)?.value),
  )
  try {
    for (const key of changed) {
      if (call.isReadOnly) fail('derive', `${String(call.key)} not to change ${String(key)} of the prototype`)
      const property = after.get(key)
      // Traps do not see deletes, and the key of a setter was checked before the call.
      if (!property || key === call.key) continue
      // A trap expects to find the old value in place. Put it back for now, unless that would run a setter.
      const showsOldValue = property.writable && property.configurable
      if (showsOldValue) restore(data, key, before.get(key))
      try {
        for (const { check, target } of call.traps) check?.(property.value, key, target, true)
      } finally {
        if (showsOldValue) restore(data, key, property)
      }
    }
  } catch (error) {
    for (const key of changed) restore(base, key, before.get(key))
    throw error
  }
}

/** Passes a call through the layers. The traps check it before any observer reports, so a rejected call is silent. */
function forward(subject: AnyObject, call: ForwardedCall, args: unknown[]): unknown {
  const layer = layerOf(subject)
  if (layer?.check) {
    call.traps.push(layer)
    return forward(layer.target as AnyObject, call, args)
  }
  if (layer?.around) return layer.around(call.key, args, given => forward(layer.target as AnyObject, call, given))
  const data = dataOf(subject)
  const before = (call.traps.length || call.isReadOnly) && !isPlatformMember(data, call.key) && propertiesOf(data)
  try {
    return call.run(subject, args)
  } finally {
    if (before) checkChanges(subject, call, before)
  }
}

/** Assigns through a setter that needs the real object. */
export function forwardAssignment({ proxy }: Layer, key: Key, value: unknown): boolean {
  for (let layer = layerOf(proxy); layer; layer = layerOf(layer.target)) layer.check?.(value, key, layer.target)
  const call: ForwardedCall = { key, run: (base, [given]) => Reflect.set(base, key, given), traps: [] }
  return forward(proxy as AnyObject, call, [value]) as boolean
}

function forwardingMethod(layer: Forwarder, key: Key, isReadOnly?: boolean): Callback {
  const { data, proxy } = layer
  const method = data[key] as Callback
  const isDateText = key === Symbol.toPrimitive && builtinNameOf(data) === 'Date'
  function run(base: AnyObject, args: unknown[]): unknown {
    const result = Reflect.apply(base === data ? method : (base[key] as Callback), base, args)
    if (isDateText && args[0] === 'default' && typeof result === 'string') return exactTextOf(data as never, result)
    return result === base ? proxy : result
  }
  // A Proxy of the method keeps its name, its length and its properties.
  return new Proxy(method, {
    apply: (_, __, args) => forward(proxy as AnyObject, { key, run, traps: [], isReadOnly }, args),
  })
}

/** Returns what a layer shows for a function that was read from it. `wrapArrayMethod` is the layer's own wrapper. */
export function methodOf<L extends Forwarder>(
  layer: L,
  key: Key,
  method: Callback,
  receiver: unknown,
  wrapArrayMethod: (layer: L, key: Key, method: Callback) => Callback,
): Callback {
  const { data } = layer
  // The console reads INSPECT from the inner of the two proxies that `proxyOf` makes, which only looks derived.
  if (receiver !== layer.proxy && key !== INSPECT && isDerived(receiver, data)) {
    const isShared = isForwarded(data, key, 'value') && isSharedWithDerived(data, key)
    return isShared ? forwardingMethod(layer, key, true) : method
  }
  layer.methods ??= new WeakMap()
  return obtain(layer.methods, method, () => {
    if (isForwarded(data, key, 'value')) return forwardingMethod(layer, key)
    return Array.isArray(data) && !hasOwn(data, key) ? wrapArrayMethod(layer, key, method) : method
  })
}
