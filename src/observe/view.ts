import { obtain } from '../internal/cache.js'
import { isPrototype } from '../internal/class.js'
import { dataOf, LAYER } from '../internal/layer.js'
import { type Bag, type Callback, isFunction, isObject } from '../internal/value.js'
import { builtinNameOf, isLiteral } from '../model/nature.js'
import { holds, linkChild, placeOf, stepOf } from './graph.js'
import { belowTraps, withoutObservers } from './layers.js'
import { methodOf, reportAll, type Viewed } from './methods.js'
import { Mirror } from './mirror.js'
import type { Place } from './places.js'
import { hasSetter, needsData } from './receiver.js'
import { type Observation, replacePrimitive, reportKeys, reportWhole } from './report.js'

/** The built-ins whose changes can be seen. Any other, such as a Promise or a DOM node, is handed out as it is. */
const OBSERVABLE = /^(Map|Set|Date|Error|URL|DataView)$|\d\w*Array/

/** Past this many dropped places an array is likely sparse, and its keys are the shorter list. */
const DENSE_LIMIT = 100_000

/** The view of each stored value, and of each proxy that was handed out for one. */
export type Views = WeakMap<object, View>

/** The handler of the Proxy for one object in one observation. */
export class View extends Mirror implements Viewed {
  readonly observation: Observation
  readonly views: Views
  /** The value as it is stored: the data, or a proxy of it. */
  readonly source: object
  /** What the user gets: the proxy, under the traps of the source. */
  readonly outer: object
  readonly place: Place
  readonly isWhole: boolean
  /** Whether a getter may need the data itself as `this`. */
  readonly isInstance: boolean
  methods: Map<unknown, Callback> | undefined

  constructor(observation: Observation, views: Views, source: object) {
    super(dataOf(source) as Bag)
    const builtin = builtinNameOf(this.data)
    this.observation = observation
    this.views = views
    this.source = source
    this.place = placeOf(observation, this.data)
    this.isWhole = !!builtin && builtin !== 'Map'
    this.isInstance = !isLiteral(this.data) && Object.getPrototypeOf(this.data) !== Array.prototype
    this.outer = belowTraps(source, target => this.cover(target as Bag))
    views.set(source, this).set(this.outer, this)
  }

  wrap(key: unknown, value: unknown): unknown {
    if (!isObject(value)) return value
    let view = this.views.get(value)
    // A getter has read it through the proxy already, under its real key.
    if (view?.outer === value) return value
    if (!view) {
      if (isPrototype(value) || !OBSERVABLE.test(builtinNameOf(dataOf(value)) ?? 'Map')) return value
      view = new View(this.observation, this.views, value)
    }
    linkChild(this.place, key, view.place)
    return view.outer
  }

  unwrap(value: unknown): unknown {
    if (!isObject(value)) return value
    const view = this.views.get(value)
    if (view?.outer === value) return withoutObservers(view.source)
    // Whoever holds the object itself may have put proxies into it since it was last seen.
    const place = this.observation.places.get(value)
    if (place && !place.isRoot) place.isScanned = false
    return withoutObservers(value)
  }

  /** The observed form of an own property's value. */
  shown(key: string | symbol, value: unknown): unknown {
    const { shape } = this.place
    const isData = isObject(value) && shape !== 'Map' && shape !== 'Set' && holds(this.data, key, shape)
    return isData ? this.wrap(stepOf(key, shape), value) : value
  }

  /** Runs `act`, which assigns, defines or deletes one property, and reports what it did. */
  write(key: string | symbol, value: unknown, act: () => boolean): boolean {
    const { data, place } = this
    if (this.isWhole) return reportWhole(this, act, () => data[key])
    // A Map's properties are not its entries.
    if (place.shape === 'Map') return act()
    const isLength = key === 'length' && Array.isArray(data)
    return reportKeys(this, isLength ? [...indexesFrom(data, Number(value)), key] : [stepOf(key, place.shape)], act)
  }

  get(shadow: Bag, key: string | symbol, receiver: unknown): unknown {
    const { data, target } = this
    if (key === LAYER) return this
    const isPrivate = this.isInstance && !Object.hasOwn(data, key) && needsData(data, key, 'get')
    const value: unknown = Reflect.get(target, key, isPrivate ? target : receiver)
    if (isObject(value)) return this.isPinned(shadow, key) ? shadow[key] : this.shown(key, value)
    if (!isFunction(value) || Object.hasOwn(data, key)) return value
    this.methods ??= new Map()
    return obtain(this.methods, value, () => methodOf(this, key, value))
  }

  set(_: Bag, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const { data, target } = this
    // The receiver is another object when this one is its prototype.
    if (receiver !== this.proxy && dataOf(receiver) !== data) return Reflect.set(target, key, value, receiver)
    if (target === data && !this.isWhole && replacePrimitive(this, key, value)) return true
    const stored = this.unwrap(value)
    if (key === '__proto__' && !Object.hasOwn(data, key)) {
      return Reflect.defineProperty(this.proxy, key, { value, enumerable: true, writable: true, configurable: true })
    }
    if (!hasSetter(data, key)) return this.write(key, stored, () => Reflect.set(target, key, stored))
    return needsData(data, key, 'set')
      ? reportAll(this, () => Reflect.set(target, key, stored))
      : this.write(key, stored, () => Reflect.set(target, key, stored, receiver))
  }

  defineProperty(shadow: Bag, key: string | symbol, given: PropertyDescriptor): boolean {
    const descriptor = 'value' in given ? { ...given, value: this.unwrap(given.value) } : given
    const isDone = this.write(key, given.value, () => Reflect.defineProperty(this.target, key, descriptor))
    if (isDone) this.mirrorDefinition(shadow, key, given)
    return isDone
  }

  deleteProperty(shadow: Bag, key: string | symbol): boolean {
    const isDone = this.write(key, undefined, () => Reflect.deleteProperty(this.target, key))
    return isDone && Reflect.deleteProperty(shadow, key)
  }
}

/** The indexes that a shorter length would drop, the last first. */
function indexesFrom(list: unknown[], length: number): number[] {
  const count = list.length - length
  if (count <= DENSE_LIMIT) return Array.from({ length: count }, (_, index) => list.length - 1 - index)
  return Object.keys(list)
    .map(Number)
    .filter(index => index >= length)
    .reverse()
}
