// An observer's part in a forwarded call: what to compare before and after it, and which results to wrap.
import { obtain } from '../internal/cache.js'
import { classIdOf, prototypesOf } from '../internal/class.js'
import { isKeyed, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, type Callback, invoke, isFunction, isObject } from '../internal/value.js'
import { batch } from './dispatch.js'
import type { Forwarder } from './forward.js'
import { holds, scanOnce, storedFormOf } from './graph.js'
import { isPlatformMember, type Key } from './members.js'
import { ABSENT, type Observed, reportAnyKey, reportKeys, reportWhole } from './report.js'
import { prepareToStore } from './storing.js'

/** Makes the call, with these arguments, on the next layer or on the real object. */
type Next = (args: unknown[]) => unknown

interface MethodInfo {
  name: string
  /** Whether it is the built-in class's own, and so does no more than its name says. */
  isPlatform: boolean
  /** What is compared around a call. `entry` is the one that the first argument names. */
  compares: 'nothing' | 'entry' | 'lookup' | 'all'
}

/** What a call needs of an observer. */
export interface Callee extends Observed, Forwarder {
  /** Whether a forwarded call is reported as one change of the whole object. */
  isWhole: boolean
  methodInfos: Map<Key, MethodInfo> | undefined
  /** Returns the observer of a stored value, or undefined if the value cannot be observed. */
  observerOf(value: unknown): { outer: object } | undefined
  /** Returns the observed form of the value under a key. */
  wrap(key: unknown, value: unknown): unknown
}

const ARRAY_SEARCH = /^(includes|indexOf|lastIndexOf)$/
const ARRAY_WRITE = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const KEYED_READ = /^(get|has|keys|values|entries|forEach|Symbol\(Symbol.iterator\))$/
const KEYED_WRITE = /^(set|add|delete|getOrInsert(Computed)?)$/
const SET_ALGEBRA = /^(union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom)$/
const PLATFORM_READ = /^(get|to|has|is|read|find|value|keys|entries|at$|in|sub|slice|Symbol)/

function methodInfoOf({ data, place }: Callee, key: Key): MethodInfo {
  const name = String(key)
  const isPlatform = isPlatformMember(data, key)
  // An object that only acts as a Map or a Set, such as MobX's, overrides nothing: its methods are the standard ones.
  const isOverride = !isPlatform && prototypesOf(data).map(classIdOf).includes(place.shape)
  let compares: MethodInfo['compares'] = 'all'
  if (!isKeyed(place.shape)) {
    if (isPlatform && PLATFORM_READ.test(name) && isFunction(data[key])) compares = 'nothing'
  } else if (KEYED_WRITE.test(name)) compares = isOverride ? 'all' : 'entry'
  else if (isOverride && place.shape === 'Map' && (name === 'get' || name === 'has')) compares = 'lookup'
  else if (KEYED_READ.test(name) || SET_ALGEBRA.test(name)) compares = 'nothing'
  return { name, isPlatform, compares }
}

/** Returns the observed form of a result that is stored anywhere in the data, and any other result as it is. */
export function wrapIfStored(callee: Callee, value: unknown): unknown {
  if (!isObject(value) || dataOf(value) === callee.data) return value
  scanOnce(callee.observation, callee.data)
  const place = callee.observation.places.get(dataOf(value))
  return (place && (place.isRoot || place.links.length) && callee.observerOf(value)?.outer) || value
}

function* mapped(items: Iterable<unknown>, callback: (item: never) => unknown): Generator<unknown> {
  for (const item of items) yield callback(item as never)
}

/** Calls `union` or a similar method. A member matches its own proxy, and is returned in the form in which it came. */
function callSetAlgebra(callee: Callee, other: Set<unknown>, next: Next): unknown {
  const givenForms = new Map<unknown, unknown>()
  function unwrap(member: unknown): unknown {
    const stored = storedFormOf(callee.observation, member)
    givenForms.set(stored, member)
    return stored
  }
  const result = next([
    {
      size: other.size,
      has: (member: unknown) => other.has(member) || (isObject(member) && other.has(callee.wrap(member, member))),
      keys: () => mapped({ [Symbol.iterator]: () => other.keys() }, unwrap),
    },
  ])
  const rewrap = (member: unknown): unknown =>
    holds(callee.data, member, callee.place) ? callee.wrap(member, member) : givenForms.get(member)
  return shapeOf(result) === 'Set' ? new Set(mapped(result as Set<unknown>, rewrap)) : result
}

/** Calls a method of a Map or a Set, and wraps the values that come out of it. */
function callKeyed(callee: Callee, { name, isPlatform }: MethodInfo, args: unknown[], next: Next): unknown {
  const { observation, data, place } = callee
  const isSet = place.shape === 'Set'
  const [first, second] = args
  // A subclass may return anything, such as a default for a missing key.
  const wrap = (key: unknown, value: unknown): unknown =>
    isPlatform || (isObject(value) && holds(data, key, place)) ? callee.wrap(key, value) : wrapIfStored(callee, value)
  const wrapPair = ([key, value]: unknown[]): unknown[] => [isSet ? wrap(key, key) : key, wrap(key, value)]

  if (name === 'forEach' && isFunction(first)) {
    return next([
      (value: unknown, key: unknown) => first.call(second, ...wrapPair([key, value]).reverse(), callee.proxy),
    ])
  }
  if (name === 'getOrInsertComputed' && isFunction(second)) {
    args[1] = (key: unknown) => prepareToStore(observation, second(key))
  }
  if (/^get(OrInsert|$)/.test(name)) return wrap(first, next(args))
  // Wrapping a value needs its key, so `values` reads the entries.
  if (isPlatform && name === 'values') return mapped(invoke(callee.target, 'entries') as [], pair => wrapPair(pair)[1])

  const result = next(args) as AnyObject & unknown[]
  if (!KEYED_READ.test(name) || !isFunction(result?.next)) return isPlatform ? result : wrapIfStored(callee, result)
  if (name === 'keys' && !isSet) return result
  const yieldsPairs = name === 'entries' || (!isSet && name !== 'values')
  return mapped(result, (item: unknown) => {
    if (yieldsPairs && Array.isArray(item) && item.length === 2) return wrapPair(item)
    return isSet ? wrap(item, item) : wrapIfStored(callee, item)
  })
}

/** Reads an entry of a Map without running the `get` or `has` of its subclass. */
function peek(map: object, key: unknown): unknown {
  try {
    return Map.prototype.has.call(map, key) ? Map.prototype.get.call(map, key) : ABSENT
  } catch {
    // Another library's Proxy of a Map.
    return ABSENT
  }
}

/** Runs an overridden `get` or `has`, which may add a default for its key, or delete an entry that has expired. */
function reportLookup(callee: Callee, key: unknown, act: () => unknown): unknown {
  const { data, place } = callee
  // A default that is added through an overridden `set` may evict other entries.
  const mayEvict = !isPlatformMember(data, 'set') && peek(data, key) === ABSENT && !holds(data, key, place)
  return mayEvict ? reportAnyKey(callee, act) : reportKeys(callee, [key], act, peek)
}

/** Makes a forwarded call, and reports what it changed. */
export function reportCall(callee: Callee, key: Key, given: unknown[], next: Next): unknown {
  const { observation, data, place } = callee
  callee.methodInfos ??= new Map()
  const info = obtain(callee.methodInfos, key, () => methodInfoOf(callee, key))
  const { name, isPlatform, compares } = info
  const stores = isKeyed(place.shape) && name !== 'delete' && KEYED_WRITE.test(name)
  // The second argument of `forEach` is the `this` of its callback, which stays observed.
  const args = name === 'forEach' ? given : given.map(arg => (stores ? prepareToStore : storedFormOf)(observation, arg))
  function act(): unknown {
    if (isPlatform && SET_ALGEBRA.test(name) && isObject(given[0])) {
      return callSetAlgebra(callee, given[0] as never, next)
    }
    if (isKeyed(place.shape)) return callKeyed(callee, info, args, next)
    return isPlatform ? next(args) : wrapIfStored(callee, next(args))
  }

  if (compares === 'nothing') return act()
  if (callee.isWhole) {
    // Adding a member that is there, or deleting one that is not, needs no copy of the Set.
    if (compares === 'entry' && name === (holds(data, args[0], place) ? 'add' : 'delete')) return act()
    return reportWhole(callee, act, isPlatform && place.shape === 'Set' ? () => [data.size] : undefined)
  }
  if (compares === 'lookup') return reportLookup(callee, args[0], act)
  return compares === 'entry' ? reportKeys(callee, [args[0]], act) : reportAnyKey(callee, act)
}

/** Wraps an array's method, where running it on the Proxy is not enough. */
export function wrapArrayMethod({ observation, target }: Callee, key: Key, method: Callback): Callback {
  // A search finds an item by its proxy and by the item itself.
  if (ARRAY_SEARCH.test(String(key))) {
    const unwrap = (arg: unknown): unknown => storedFormOf(observation, arg)
    return (...args) => Reflect.apply(method, target, args.map(unwrap))
  }
  if (!ARRAY_WRITE.test(String(key))) return method
  // The listener runs after the method, so it never sees an array whose items are half moved.
  return function (this: unknown, ...args) {
    return batch(observation.dispatcher, () => method.apply(this, args))
  }
}
