// The one way of a call that has to run on the data itself: down through the layers, which look at what it did.
import { obtain } from '../internal/cache.js'
import { dataOf, type Layer, layerOf } from '../internal/layer.js'
import { type Bag, type Callback, hasOwn, sameValueZero } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import { look } from '../model/private.js'
import { exactTextOf, INSPECT, isHeir } from './disguise.js'
import { isPlatformMember, type Key, needsData } from './members.js'

/** A trap or an observer, as far as it hands out methods. */
export interface Forwarder extends Layer {
  data: Bag
  /** What it hands out for each method that has been read. */
  methods: WeakMap<Callback, Callback> | undefined
}

/** A call on its way down through the layers. */
interface Call {
  key: Key
  /** Makes the call on what lies under them. */
  run(base: Bag, args: unknown[]): unknown
  /** The traps that it has passed, the last added first. */
  traps: Layer[]
}

/** An object's own properties. One that `watch` has made an accessor has its value too. */
function propertiesOf(data: Bag): Map<Key, PropertyDescriptor> {
  const properties = new Map<Key, PropertyDescriptor>()
  // Of a built-in, or of what acts as one, the hidden properties are the workings.
  const hasWorkings = builtinNameOf(data)
  for (const key of Reflect.ownKeys(data)) {
    const property = Object.getOwnPropertyDescriptor(data, key) as PropertyDescriptor
    if (property.get && property.set) property.value = look(data, property.get)
    if (property.enumerable || !hasWorkings) properties.set(key, property)
  }
  return properties
}

function restore(target: Bag, key: Key, property: PropertyDescriptor | undefined): void {
  if (!property) Reflect.deleteProperty(target, key)
  else if (property.set) Reflect.set(target, key, property.value)
  else Reflect.defineProperty(target, key, property)
}

/** Puts to the traps each property that a call changed. If one refuses, all are put back. */
function checkChanges(base: Bag, call: Call, before: Map<Key, PropertyDescriptor>): void {
  const data = dataOf(base)
  const after = propertiesOf(data)
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    key => before.has(key) !== after.has(key) || !sameValueZero(before.get(key)?.value, after.get(key)?.value),
  )
  try {
    for (const key of changed) {
      const property = after.get(key)
      // A delete is no assignment, and the key of a setter was checked on the way in.
      if (!property || key === call.key) continue
      // A trap runs before the assignment, so it finds the old value, where that can be shown with no side effect.
      const isShownOld = property.writable && property.configurable
      if (isShownOld) restore(data, key, before.get(key))
      try {
        for (const { check, target } of call.traps) check?.(property.value, key, target, true)
      } finally {
        if (isShownOld) restore(data, key, property)
      }
    }
  } catch (error) {
    for (const key of changed) restore(base, key, before.get(key))
    throw error
  }
}

/** Passes a call down. Wherever the traps stand, they check it inside the observers, which hear of no refused write. */
function forward(subject: Bag, call: Call, args: unknown[]): unknown {
  const layer = layerOf(subject)
  if (layer?.check) {
    call.traps.push(layer)
    return forward(layer.target as Bag, call, args)
  }
  if (layer?.around) return layer.around(call.key, args, given => forward(layer.target as Bag, call, given))
  const data = dataOf(subject)
  const before = call.traps.length && !isPlatformMember(data, call.key) && propertiesOf(data)
  try {
    return call.run(subject, args)
  } finally {
    if (before) checkChanges(subject, call, before)
  }
}

/** Assigns through a setter that needs the data. */
export function forwardAssignment({ proxy }: Layer, key: Key, value: unknown): boolean {
  for (let layer = layerOf(proxy); layer; layer = layerOf(layer.target)) layer.check?.(value, key, layer.target)
  return forward(proxy as Bag, { key, run: (base, [given]) => Reflect.set(base, key, given), traps: [] }, [
    value,
  ]) as boolean
}

function forwardingMethod(layer: Forwarder, key: Key): Callback {
  const { data, proxy } = layer
  const method = data[key] as Callback
  const isDateText = key === Symbol.toPrimitive && builtinNameOf(data) === 'Date'
  function run(base: Bag, args: unknown[]): unknown {
    const result = Reflect.apply(base === data ? method : (base[key] as Callback), base, args)
    if (isDateText && args[0] === 'default' && typeof result === 'string') return exactTextOf(data as never, result)
    return result === base ? proxy : result
  }
  // A Proxy of the method, so that it keeps its name, its length and its properties.
  return new Proxy(method, { apply: (_, __, args) => forward(proxy as Bag, { key, run, traps: [] }, args) })
}

/** What a layer hands out for a function that was read from it. `adapt` makes its own version of an array's method. */
export function methodOf<L extends Forwarder>(
  layer: L,
  key: Key,
  method: Callback,
  receiver: unknown,
  adapt: (layer: L, key: Key, method: Callback) => Callback,
): Callback {
  const { data } = layer
  // Forwarded, an heir's call would change its model. The console reads from inside the pair that `proxyOf` makes.
  if (receiver !== layer.proxy && key !== INSPECT && isHeir(receiver, data)) return method
  layer.methods ??= new WeakMap()
  return obtain(layer.methods, method, () => {
    if (needsData(data, key, 'value')) return forwardingMethod(layer, key)
    return Array.isArray(data) && !hasOwn(data, key) ? adapt(layer, key, method) : method
  })
}
