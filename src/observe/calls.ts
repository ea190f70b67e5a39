// An observer's part in a call: what to compare before and after it, and which of its results to wrap.
import { obtain } from '../internal/cache.js'
import { isKeyed, shapeOf, sizeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, type Callback, invoke, isFunction, isObject } from '../internal/value.js'
import { admit } from './admit.js'
import { batch } from './dispatch.js'
import type { Forwarder } from './forward.js'
import { holds, scanOnce, storedFormOf } from './graph.js'
import {
  ANYTHING,
  isPlatformMember,
  KEYED_READ,
  KEYED_WRITE,
  type Key,
  NOTHING,
  ONE_ENTRY,
  reachOf,
  SET_ALGEBRA,
} from './members.js'
import { type Observed, reportAnyKey, reportKeys, reportWhole } from './report.js'

type Next = (args: unknown[]) => unknown

/** What has been learnt of a forwarded method. */
interface Habit {
  name: string
  reach: number
  /** Whether it is the platform's own, and so does no more than its name says. */
  isPlatform: boolean
}

/** What a call needs of an observer. */
export interface Callee extends Observed, Forwarder {
  /** Whether a forwarded call is reported as a change of the whole. */
  isWhole: boolean
  habits: Map<Key, Habit> | undefined
  /** The observer of a stored value, unless it is handed out as it is. */
  observerOf(value: unknown): { outer: object } | undefined
  /** The observed form of what it holds under a key. */
  wrap(key: unknown, value: unknown): unknown
}

const ARRAY_SEARCH = /^(includes|indexOf|lastIndexOf)$/
const ARRAY_WRITE = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const PLATFORM_READ = /^(get|to|has|is|read|find|value|keys|entries|at$|in|sub|slice|Symbol)/

function habitOf({ data, place }: Callee, key: Key): Habit {
  const name = String(key)
  const isPlatform = isPlatformMember(data, key)
  const onlyReads = isPlatform && PLATFORM_READ.test(name) && isFunction(data[key])
  return { name, isPlatform, reach: isKeyed(place.shape) ? reachOf(data, key) : onlyReads ? NOTHING : ANYTHING }
}

/** The observed form of a result that is part of the data, wherever in it. */
export function wrapIfHeld(callee: Callee, value: unknown): unknown {
  if (!isObject(value) || dataOf(value) === callee.data) return value
  scanOnce(callee.observation, callee.data)
  const place = callee.observation.places.get(dataOf(value))
  return (place && (place.isRoot || place.links.length) && callee.observerOf(value)?.outer) || value
}

function* mapped(items: Iterable<unknown>, fn: (item: never) => unknown): Generator<unknown> {
  for (const item of items) yield fn(item as never)
}

/** `union` and its kin, which must match members in either form and give them in the form in which they came. */
function compareSets(callee: Callee, other: Set<unknown>, next: Next): unknown {
  const givenForms = new Map<unknown, unknown>()
  function store(member: unknown): unknown {
    const stored = storedFormOf(callee.observation, member)
    givenForms.set(stored, member)
    return stored
  }
  const result = next([
    {
      size: other.size,
      has: (member: unknown) => other.has(member) || (isObject(member) && other.has(callee.wrap(member, member))),
      keys: () => mapped({ [Symbol.iterator]: () => other.keys() }, store),
    },
  ])
  const show = (member: unknown): unknown =>
    holds(callee.data, member, callee.place) ? callee.wrap(member, member) : givenForms.get(member)
  return shapeOf(result) === 'Set' ? new Set(mapped(result as Set<unknown>, show)) : result
}

/** A call to a Map or a Set, with the values that come out of it wrapped. */
function callKeyed(callee: Callee, { name, isPlatform }: Habit, args: unknown[], next: Next): unknown {
  const { observation, data, place } = callee
  const isSet = place.shape === 'Set'
  const [first, second] = args
  // A subclass may hand out anything, such as a default for a key that is not there.
  const wrap = (key: unknown, value: unknown): unknown =>
    isPlatform || (isObject(value) && holds(data, key, place)) ? callee.wrap(key, value) : wrapIfHeld(callee, value)
  const wrapPair = ([key, value]: unknown[]): unknown[] => [isSet ? wrap(key, key) : key, wrap(key, value)]

  if (name === 'forEach' && isFunction(first)) {
    return next([
      (value: unknown, key: unknown) => first.call(second, ...wrapPair([key, value]).reverse(), callee.proxy),
    ])
  }
  if (name === 'getOrInsertComputed' && isFunction(second)) args[1] = (key: unknown) => admit(observation, second(key))
  if (/^get(OrInsert|$)/.test(name)) return wrap(first, next(args))
  // The entries say under which key each value stands.
  if (isPlatform && name === 'values') return mapped(invoke(callee.target, 'entries') as [], pair => wrapPair(pair)[1])

  const result = next(args) as Bag & unknown[]
  if (!KEYED_READ.test(name) || !isFunction(result?.next)) return isPlatform ? result : wrapIfHeld(callee, result)
  if (name === 'keys' && !isSet) return result
  const givesPairs = name === 'entries' || (!isSet && name !== 'values')
  return mapped(result, (item: unknown) => {
    if (givesPairs && Array.isArray(item) && item.length === 2) return wrapPair(item)
    return isSet ? wrap(item, item) : wrapIfHeld(callee, item)
  })
}

/** Makes a forwarded call, and reports what it did. */
export function reportCall(callee: Callee, key: Key, given: unknown[], next: Next): unknown {
  const { observation, data, place } = callee
  callee.habits ??= new Map()
  const habit = obtain(callee.habits, key, () => habitOf(callee, key))
  const { name, reach, isPlatform } = habit
  const stores = isKeyed(place.shape) && name !== 'delete' && KEYED_WRITE.test(name)
  // The second argument of `forEach` is only a `this`, which stays observed.
  const args = name === 'forEach' ? given : given.map(arg => (stores ? admit : storedFormOf)(observation, arg))
  const act = (): unknown => {
    if (isPlatform && SET_ALGEBRA.test(name) && isObject(given[0])) return compareSets(callee, given[0] as never, next)
    if (isKeyed(place.shape)) return callKeyed(callee, habit, args, next)
    return isPlatform ? next(args) : wrapIfHeld(callee, next(args))
  }

  if (reach === NOTHING) return act()
  if (!callee.isWhole) return reach === ONE_ENTRY ? reportKeys(callee, [args[0]], act) : reportAnyKey(callee, act)
  // Adding a member that is there, or deleting one that is not, needs no copy of the Set.
  if (reach === ONE_ENTRY && name === (holds(data, args[0], place) ? 'add' : 'delete')) return act()
  return reportWhole(callee, act, isPlatform && place.shape === 'Set' ? () => sizeOf(data) : undefined)
}

/** The observed form of an array's method, where the Proxy as `this` is not enough. */
export function arrayMethodOf({ observation, target }: Callee, key: Key, method: Callback): Callback {
  if (ARRAY_SEARCH.test(String(key))) {
    return (...args) =>
      Reflect.apply(
        method,
        target,
        args.map(arg => storedFormOf(observation, arg)),
      )
  }
  if (!ARRAY_WRITE.test(String(key))) return method
  // The listener waits, so that it never sees, or writes to, an array that is half moved.
  return function (this: unknown, ...args) {
    return batch(observation.dispatcher, () => method.apply(this, args))
  }
}
