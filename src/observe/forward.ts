// A method or accessor gets the Proxy as `this`, so that what it assigns is seen. One that would fail so, for want of
// internal slots or private fields, is forwarded: it runs on the data, and the layers look at what it did.
import { obtain } from '../internal/cache.js'
import { isBasePrototype, prototypesOf, sourceOf, tagNameOf } from '../internal/class.js'
import { dataOf, type Layer, layerOf } from '../internal/layer.js'
import { type Bag, type Callback, hasOwn, isFunction, sameValueZero } from '../internal/value.js'
import { lineageOf, usesPrivateFields } from '../model/lineage.js'
import { builtinNameOf } from '../model/nature.js'

type Key = string | symbol
type Role = 'value' | 'get' | 'set'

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

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** An assignment to a public property, in a method's source. */
const PUBLIC_WRITE = /(\+\+|--)this\.\w|this\.[\w$]+ ?(\+\+|--|[-+*/|&?]*=[^=])/

export const isNative = (method: Callback): boolean => sourceOf(method).includes('[native code]')

/** The functions under a key, nearest first. All count, since an override may call the inherited one. */
export function versionsOf(data: object, key: Key, role: Role): Callback[] {
  return [data as Bag, ...prototypesOf(data)]
    .map(holder => !isBasePrototype(holder) && (Object.getOwnPropertyDescriptor(holder, key) as Bag)?.[role])
    .filter(isFunction)
}

/** Whether a key leads to a member of the language's or the platform's own class, which no subclass overrides. */
export const isPlatformMember = (data: object, key: Key): boolean =>
  ArrayBuffer.isView(data) || ![data, ...lineageOf(data).classes].some(holder => hasOwn(holder, key))

const privateUsers = /* @__PURE__ */ new WeakMap<Callback, boolean>()

function reachesPrivateField(data: object, method: Callback): boolean {
  return obtain(privateUsers, method, () => {
    // The answer for now, which ends a round of calls.
    privateUsers.set(method, false)
    const isCalledOnData = (call: string): boolean => needsData(data, call.slice(6), 'value')
    return (
      usesPrivateFields(method) ||
      !!sourceOf(method)
        .match(/super\.\w+/g)
        ?.some(isCalledOnData)
    )
  })
}

/** Whether the method or accessor under a key has to be forwarded. */
export function needsData(data: object, key: Key, role: Role): boolean {
  const versions = key === 'constructor' ? [] : versionsOf(data, key, role)
  const isStored = role === 'value' && hasOwn(data, key)
  // What acts as a Map or a Set may have its methods as its own properties.
  if (builtinNameOf(data) && (!isStored || key in Map.prototype || key in Set.prototype)) return versions.length > 0
  // A stored or bound function brings its own `this`. It keeps its identity unless it has a write to be looked at.
  if (isStored && (versions.length < 2 || isNative(versions[0]))) {
    if (!versions.map(sourceOf).some(source => PUBLIC_WRITE.test(source) && !/^class\b/.test(source))) return false
  }
  return versions.some(method => reachesPrivateField(data, method))
}

type Lookups = Record<string, (this: object, key: PropertyKey) => unknown>

/** Whether reading that key would call a getter. */
export const hasGetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as Lookups).__lookupGetter__.call(data, key)

/** Whether an assignment to that key would call a setter. */
export const hasSetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as Lookups).__lookupSetter__.call(data, key)

/** An object's own properties. One that `watch` has made an accessor has its value too. */
function propertiesOf(data: Bag): Map<Key, PropertyDescriptor> {
  const properties = new Map<Key, PropertyDescriptor>()
  // Of a built-in, or of what acts as one, the hidden properties are the workings.
  const hasWorkings = builtinNameOf(data)
  for (const key of Reflect.ownKeys(data)) {
    const property = Object.getOwnPropertyDescriptor(data, key) as PropertyDescriptor
    if (property.set) property.value = data[key]
    if (property.enumerable || !hasWorkings) properties.set(key, property)
  }
  return properties
}

function restore(target: Bag, key: Key, property: PropertyDescriptor | undefined): void {
  if (!property) Reflect.deleteProperty(target, key)
  else if (property.set) Reflect.set(target, key, property.value)
  else Reflect.defineProperty(target, key, property)
}

/** Makes a call, and then puts to the traps each property that it changed. If one refuses, all are put back. */
function runChecked(base: Bag, call: Call, args: unknown[]): unknown {
  const data = dataOf(base)
  const before = propertiesOf(data)
  try {
    return call.run(base, args)
  } finally {
    checkChanges(base, call, before)
  }
}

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
      if (isShownOld && before.has(key)) restore(data, key, before.get(key))
      else if (isShownOld) delete data[key]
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
function forward(subject: object, call: Call, args: unknown[]): unknown {
  const layer = layerOf(subject)
  if (layer?.check) {
    call.traps.push(layer)
    return forward(layer.target, call, args)
  }
  if (layer?.around) return layer.around(call.key, args, given => forward(layer.target, call, given))
  const isChecked = call.traps.length && !isPlatformMember(dataOf(subject), call.key)
  return isChecked ? runChecked(subject as Bag, call, args) : call.run(subject as Bag, args)
}

/** Assigns through a setter that needs the data. */
export function forwardAssignment({ proxy }: Layer, key: Key, value: unknown): boolean {
  for (let layer = layerOf(proxy); layer; layer = layerOf(layer.target)) layer.check?.(value, key, layer.target)
  return forward(proxy, { key, run: (base, [given]) => Reflect.set(base, key, given), traps: [] }, [value]) as boolean
}

/**
 * `new Date(proxy)` cannot see a Date, so it asks for a primitive as `+` does, and parses it. That text is given the
 * milliseconds that it lacks.
 */
function exactTextOf(date: Date, text: string): string {
  const exact = [text, text.replace(/:\d\d(?= )/, `$&.${`${1000 + date.getMilliseconds()}`.slice(1)}`)]
  return exact.find(candidate => sameValueZero(Date.parse(candidate), +date)) ?? date.toISOString()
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
  return new Proxy(method, { apply: (_, __, args) => forward(proxy, { key, run, traps: [] }, args) })
}

/** What a layer hands out for a function that was read from it. `adapt` makes its own version of an array's method. */
export function methodOf(layer: Forwarder, key: Key, method: Callback, adapt: Adapter): Callback {
  layer.methods ??= new WeakMap()
  return obtain(layer.methods, method, () =>
    needsData(layer.data, key, 'value')
      ? forwardingMethod(layer, key)
      : (Array.isArray(layer.data) && !hasOwn(layer.data, key) && adapt(layer as never, key, method)) || method,
  )
}

type Adapter = (layer: never, key: Key, method: Callback) => Callback | undefined

/** What a layer gives for a key that the data lacks, so that it is still taken for what it is and prints as that. */
export function standInFor(data: Bag, key: Key, receiver: unknown): unknown {
  // An heir is another object.
  if ((typeof key === 'string' && key !== 'stack') || dataOf(receiver) !== data) return undefined
  if (key === INSPECT) return () => data
  // V8 has a getter for it that gives a Proxy nothing.
  if (key === 'stack') return data.stack
  return key === Symbol.toStringTag && builtinNameOf(data) ? tagNameOf(data) : undefined
}

/** Whether the language binds a Proxy with this target to give the target's own value. */
export function isPinned(target: object, key: Key): boolean {
  const property = hasOwn(target, key) && Object.getOwnPropertyDescriptor(target, key)
  return !!property && property.writable === false && !property.configurable
}

/** A Proxy that prints. A console calls the target's inspect function on the Proxy, unless it finds another Proxy. */
export function proxyOf<T extends object>(target: T, handler: ProxyHandler<T>): T {
  const proxy = new Proxy(target, handler)
  return INSPECT in target && !layerOf(target) ? new Proxy(proxy, {}) : proxy
}
