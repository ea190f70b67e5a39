import { obtain } from '../internal/cache.js'
import { isPrimitive } from '../internal/value.js'
import { type Cache, newCache } from './recent.js'

/**
 * `delete` must visit the cache of every receiver, so receivers are listed by WeakRef. But a WeakRef keeps its object
 * alive until the current task ends, so only this many are listed. `delete` empties the caches of all the others.
 */
const MOST_LISTED = 1000

/** The caches of a memoized function, one for each receiver: the `this` of a call. */
export interface Receivers {
  /** For calls without a receiver. */
  unbound: Cache
  list: WeakRef<object>[]
  listed: WeakMap<object, Cache>
  unlisted: WeakMap<object, Cache>
  made: number
}

export const newReceivers = (): Receivers => ({
  unbound: newCache(),
  list: [],
  listed: new WeakMap(),
  unlisted: new WeakMap(),
  made: 0,
})

export function cacheFor(receivers: Receivers, receiver: unknown): Cache {
  if (receiver === undefined) return receivers.unbound
  // Primitive receivers cannot be keys of a WeakMap, so they share a cache.
  if (isPrimitive(receiver)) return obtain(receivers.unlisted, receivers, newCache)
  const known = receivers.listed.get(receiver as object) ?? receivers.unlisted.get(receiver as object)
  if (known) return known
  if (++receivers.made % MOST_LISTED === 0) receivers.list = receivers.list.filter(held => held.deref())
  const hasRoom = receivers.list.length < MOST_LISTED
  if (hasRoom) receivers.list.push(new WeakRef(receiver as object))
  return obtain(hasRoom ? receivers.listed : receivers.unlisted, receiver as object, newCache)
}
