import { checkDuration, checkFunction, checkOptionalFunction, fail } from '../internal/check.js'
import { tagNameOf } from '../internal/class.js'
import type { AnyFunction } from '../internal/types.js'
import { type Callback, isObject, isPrimitive } from '../internal/value.js'
import { cacheFor, newReceivers } from './receivers.js'
import { type Cache, evict, evictOldest, type Place, placeIn, type Slot, slotAt } from './recent.js'

export interface MemoOptions<Args extends unknown[]> {
  /** How long a result is kept: for ever by default, and not at all with 0. */
  seconds?: number
  /** How many results each receiver keeps, the most recently used: 10,000 by default. */
  max?: number
  /** Gives the value to compare in place of the arguments. */
  key?: (...args: Args) => unknown
}

/** A function with a cache, which `clear()` empties. */
export type Memoized<F> = F & { clear(): void }

/** What else `memo` gives its result. */
export interface Forgetting<Args extends unknown[]> {
  /** Forgets the result for those arguments, for every receiver, and says whether there was one. */
  delete(...args: Args): boolean
}

/**
 * Gives `fn` with a cache, one for each receiver. Plain data arguments are compared by content, and all others by
 * identity. A Date, a Map or a buffer that has changed counts as new. A rejected promise is forgotten,
 * `delete(...args)` forgets one result, and `clear()` all.
 *
 * @example
 * let runs = 0
 * const search = memo(query => ++runs, { seconds: 60, max: 100 })
 * search({ q: 'nails' }) // => 1
 * search({ q: 'nails' }) // => 1
 */
export function memo<F extends AnyFunction>(
  fn: F,
  secondsOrOptions?: number | MemoOptions<Parameters<F>>,
): Memoized<F> & Forgetting<Parameters<F>>
export function memo(fn: unknown, options?: unknown): unknown {
  const {
    seconds = Infinity,
    max = 10_000,
    key: keyOf,
  } = isObject(options) ? options : ({ seconds: options ?? undefined } as MemoOptions<[]>)
  checkFunction('memo', fn)
  checkDuration('memo', seconds, 'seconds')
  checkOptionalFunction('memo', keyOf)
  if (typeof max !== 'number' || !(max >= 0)) fail('memo', 'a max of 0 or more')
  let receivers = newReceivers()

  // Expiry is checked on use: a timer would keep the process, and the result, alive.
  const use = (cache: Cache, slot: Slot | undefined): slot is Slot => {
    if (!slot || (seconds !== Infinity && Date.now() >= slot.expires)) return false
    slot.used = ++cache.clock
    return true
  }

  function placeFor(cache: Cache, receiver: unknown, args: unknown[]): Place {
    const compared = keyOf ? [(keyOf as Callback).apply(receiver, args)] : args
    return placeIn(cache, receiver !== undefined && isPrimitive(receiver) ? [receiver, ...compared] : compared)
  }

  function call(this: unknown, ...args: unknown[]): unknown {
    const cache = cacheFor(receivers, this)
    const place = placeFor(cache, this, args)
    const found = slotAt(place)
    if (use(cache, found)) return found.result

    const result = (fn as Callback).apply(this, args)
    if (seconds) {
      const { table, key, signature } = place
      const slot = {
        table,
        key,
        signature,
        result,
        expires: Date.now() + (seconds as number) * 1000,
        used: ++cache.clock,
      }
      table.set(key, slot)
      if (cache.byValue.size + cache.bySignature.size > (max as number)) evictOldest(cache)
      // Only a real promise: calling `then` on a query builder would run the query.
      if (tagNameOf(result) === 'Promise') (result as Promise<unknown>).then(undefined, () => evict(slot))
    }
    return result
  }

  // The commonest hit, in a function small enough to be inlined and to need no list of its arguments.
  function memoized(this: unknown, ...args: unknown[]): unknown {
    const cache = this === undefined ? receivers.unbound : receivers.listed.get(this as object)
    const found = args.length === 1 && !keyOf ? cache?.byValue.get(args[0]) : undefined
    return use(cache as Cache, found) ? found.result : call.apply(this, args)
  }

  memoized.clear = (): void => {
    receivers = newReceivers()
  }
  memoized.delete = (...args: unknown[]): boolean => {
    receivers.unlisted = new WeakMap()
    let wasThere = false
    for (const receiver of new Set([undefined, ...receivers.list.map(held => held.deref())])) {
      const cache = cacheFor(receivers, receiver)
      // `key` may need its receiver, so it is not asked about an empty cache.
      const found = cache.clock ? slotAt(placeFor(cache, receiver, args)) : undefined
      wasThere ||= use(cache, found)
      if (found) evict(found)
    }
    return wasThere
  }
  return memoized
}
