// The Proxy of one object in one observation.
import { isKeyed } from '../internal/entries.js'
import { dataOf, LAYER } from '../internal/layer.js'
import { type AnyObject, hasGetter, hasOwn, hasSetter, isFunction, isObject, sameValueZero } from '../internal/value.js'
import { builtinNameOf, categoryOf } from '../model/category.js'
import { type Callee, reportCall, wrapArrayMethod, wrapIfStored } from './calls.js'
import { forwardAssignment, methodOf } from './forward.js'
import { holds, isError, isObservable, placeOf, stepOf } from './graph.js'
import { belowTraps, withoutObservers } from './layers.js'
import { isForwarded, type Key } from './members.js'
import { type GraphPlace, type Link, link } from './places.js'
import { type Observation, replacePrimitive, reportKeys, reportWhole } from './report.js'
import { newShadow, ShadowHandler } from './shadow.js'
import { prepareToStore } from './storing.js'
import { fallbackFor, INSPECT, isConstant, isDerived, proxyOf } from './transparency.js'

/** If a shorter `length` drops more indexes than this, the array may be sparse, so its keys are listed instead. */
const DENSE_LIMIT = 100_000

/** The handler of the Proxy, and also its `Layer` record. */
export class Observer extends ShadowHandler implements Callee {
  readonly observation: Observation
  /** The observer of each stored value, and of each proxy that was made for one. */
  readonly observers: WeakMap<object, Observer>
  readonly data: AnyObject
  /** What the proxy wraps: the data, or another observer's proxy of it. */
  declare target: AnyObject
  declare proxy: object
  /** What the user gets: the proxy, inside any traps that the stored value has. */
  readonly outer: object
  readonly place: GraphPlace
  /** Whether it is a plain object or an array, whose getters never need the real object. */
  readonly isOrdinary: boolean
  readonly isBuiltin: boolean
  readonly isWhole: boolean
  /** The key under which it was last read, and its link. Reading it there again skips the checks in `get`. */
  lastKey: Key | undefined
  lastLink: Link | undefined
  methods: Callee['methods']
  methodInfos: Callee['methodInfos']
  lastReported: Callee['lastReported']

  constructor(observation: Observation, observers: Observer['observers'], stored: object) {
    super()
    const data = dataOf(stored) as AnyObject
    const category = categoryOf(data)
    this.observation = observation
    this.observers = observers
    this.data = data
    this.place = placeOf(observation, data)
    this.isBuiltin = category !== 'plain' && !!builtinNameOf(data)
    this.isOrdinary = category === 'plain' || Object.getPrototypeOf(data) === Array.prototype
    this.isWhole = category === 'coded' || (this.isBuiltin && category !== 'Map' && category !== 'handle')
    // A built-in has no data in properties, unless it is an Error or someone added some.
    const holdsProperties =
      !this.isBuiltin || isError(data) || (this.place.shape === 'Object' && Object.keys(data).length > 0)
    this.outer = belowTraps(stored, target => {
      this.target = target as AnyObject
      // A console can print a built-in only if it is the Proxy's target. A Buffer needs a shadow to print on Deno.
      const hasShadow = holdsProperties || (ArrayBuffer.isView(data) && INSPECT in data)
      this.proxy = hasShadow ? new Proxy(newShadow(data), this) : proxyOf(data, this)
      return this.proxy
    })
    observers.set(stored, this).set(this.outer, this)
    if (this.outer !== this.proxy) observation.storedForms.set(this.outer, withoutObservers(stored) as object)
  }

  observerOf(value: unknown): Observer | undefined {
    if (!isObject(value)) return undefined
    const known = this.observers.get(value)
    return known || !isObservable(dataOf(value)) ? known : new Observer(this.observation, this.observers, value)
  }

  wrap(key: unknown, value: unknown): unknown {
    const child = this.observerOf(value)
    // If it is wrapped already, a getter has read it through the proxy, under its real key.
    if (!child || child.outer === value) return value
    link(this.place, key, child.place)
    return child.outer
  }

  show(key: Key, value: unknown, receiver: unknown = this.proxy): unknown {
    if (isFunction(value)) return methodOf(this, key, value, receiver, wrapArrayMethod)
    const isData = isObject(value) && !isKeyed(this.place.shape) && holds(this.data, key, this.place)
    return isData ? this.wrap(stepOf(key, this.place), value) : value
  }

  around(key: Key, args: unknown[], next: (args: unknown[]) => unknown): unknown {
    return reportCall(this, key, args, next)
  }

  /** Runs `act`, which assigns, defines or deletes one property, and reports what it did. */
  write(key: Key, value: unknown, act: () => boolean): boolean {
    const { data, place } = this
    // A Map's properties are not its entries.
    if (place.shape === 'Map') return act()
    if (this.isBuiltin && this.isWhole) return reportWhole(this, act, () => (hasOwn(data, key) ? [data[key]] : []))
    const isLength = key === 'length' && Array.isArray(data)
    return reportKeys(this, isLength ? [...indexesFrom(data, Number(value)), key] : [stepOf(key, place)], act)
  }

  get(shadow: AnyObject, key: Key, receiver: unknown): unknown {
    if (key === LAYER) return this
    const { data, target } = this
    const runsOnData = !this.isOrdinary && hasGetter(data, key) && (this.isBuiltin || isForwarded(data, key, 'get'))
    const value: unknown = Reflect.get(target, key, runsOnData ? target : receiver)
    if (!isObject(value) && !isFunction(value)) return value === undefined ? fallbackFor(data, key, receiver) : value

    const child = this.observers.get(value)
    const last = child?.lastLink
    if (last && child.lastKey === key && last.holder === this.place && last.state !== 'gone') return child.outer
    if (isConstant(shadow, key)) return shadow[key]
    if (runsOnData && isObject(value) && !hasOwn(data, key)) return wrapIfStored(this, value)
    const shown = this.show(key, value, receiver)
    const seen = child && shown !== value && this.place.children?.get(stepOf(key, this.place))
    if (seen) {
      child.lastKey = key
      child.lastLink = seen
    }
    return shown
  }

  set(shadow: AnyObject, key: Key, value: unknown, receiver: unknown): boolean {
    if (receiver !== this.proxy && isDerived(receiver, this.data)) return Reflect.set(this.target, key, value, receiver)
    const isSimple = this.target === this.data && !this.isBuiltin
    const isDone = (isSimple && replacePrimitive(this, key, value)) || this.assign(key, value, receiver)
    // A console prints a shadow that is not extensible as it is, so update it.
    if (!Object.isExtensible(shadow)) this.getOwnPropertyDescriptor(shadow, key)
    return isDone
  }

  assign(key: Key, value: unknown, receiver: unknown): boolean {
    const { data, target } = this
    const stored = prepareToStore(this.observation, value)
    if (key === '__proto__' && !hasOwn(data, key)) {
      return Reflect.defineProperty(this.proxy, key, { value, enumerable: true, writable: true, configurable: true })
    }
    const isSetter = hasSetter(data, key)
    if (isSetter && isForwarded(data, key, 'set')) return forwardAssignment(this, key, stored)
    const act = (): boolean => Reflect.set(target, key, stored, isSetter ? receiver : target)
    // Skip the report for an unchanged value. That avoids a copy of a typed array, and work for the `length` in `push`.
    const isUnchanged =
      (this.isWhole || key === 'length') && !isSetter && hasOwn(data, key) && sameValueZero(data[key], stored)
    return isUnchanged ? act() : this.write(key, stored, act)
  }

  defineProperty(shadow: AnyObject, key: Key, given: PropertyDescriptor): boolean {
    const descriptor = 'value' in given ? { ...given, value: prepareToStore(this.observation, given.value) } : given
    const child = this.observers.get(given.value)
    // The property may become a constant, which `get` must then check.
    if (child) child.lastLink = undefined
    const isDone = this.write(key, given.value, () => Reflect.defineProperty(this.target, key, descriptor))
    if (isDone) this.noteDefinition(shadow, key, given)
    return isDone
  }

  deleteProperty(shadow: AnyObject, key: Key): boolean {
    const isDone = this.write(key, undefined, () => Reflect.deleteProperty(this.target, key))
    this.forgetIfGone(shadow, key)
    return isDone
  }
}

/** The indexes that a shorter length would drop, the last first. */
function indexesFrom(array: unknown[], length: number): number[] {
  const count = array.length - length
  if (count <= DENSE_LIMIT) return Array.from({ length: count }, (_, index) => array.length - 1 - index)
  return Object.keys(array)
    .map(Number)
    .filter(index => index >= length)
    .reverse()
}
