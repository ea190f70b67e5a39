import { checkDuration, checkFunction, checkOptionalFunction, fail } from '../internal/check.js'
import type { AnyFunction } from '../internal/types.js'
import { type Callback, isObject, isPrimitive } from '../internal/value.js'
import { follow } from './follow.js'
import { cacheFor, newReceivers } from './receivers.js'
import { addressIn, type Cache, evict, evictOldest, type Slot, type SlotAddress, slotAt } from './recent.js'

export interface MemoOptions<Args extends unknown[]> {
  /** How long a result is kept: forever by default, and not at all with 0. A promise's time starts when it resolves. */
  seconds?: number
  /** How many of the most recently used results are kept for each `this`: 10,000 by default. */
  max?: number
  /** Returns the value to compare instead of the arguments. */
  key?: (...args: Args) => unknown
}

/** A function with a cache, which `clear()` empties. */
export type Memoized<F> = F & { clear(): void }

/** The `delete` method of a memoized function. */
export interface Forgetting<Args extends unknown[]> {
  /** Forgets the result for those arguments, for every `this`, and returns whether there was one. */
  delete(...args: Args): boolean
}

/**
 * Returns a function that caches the results of `fn`, separately for each `this`. Plain objects and arrays are compared
 * by content, and other arguments by identity. A rejected promise is not kept.
 *
 * @param {Function} fn - The function to cache.
 * @param {number | object} [options] - The seconds, or these options.
 * @param {number} [options.seconds] - How long a result is kept after it arrives. By default, forever.
 * @param {number} [options.max] - How many of the most recently used results are kept. By default, 10,000.
 * @param {(...args) => unknown} [options.key] - Returns the value to compare instead of the arguments.
 * @returns {Function} The cached function. `delete(...args)` forgets one result, and `clear()` forgets all.
 * @example
 * let runs = 0
 * const search = memo(query => ++runs, { seconds: 60, max: 100 })
 * search({ q: 'nails' }) // => 1
 * search({ q: 'nails' }) // => 1
 */
export function memo<F extends AnyFunction>(
  fn: F,
  options?: number | MemoOptions<Parameters<F>>,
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

  function addressFor(cache: Cache, receiver: unknown, args: unknown[]): SlotAddress {
    const compared = keyOf ? [(keyOf as Callback).apply(receiver, args)] : args
    return addressIn(cache, receiver !== undefined && isPrimitive(receiver) ? [receiver, ...compared] : compared)
  }

  function keep(cache: Cache, { table, key, signature }: SlotAddress, result: unknown): unknown {
    const expiry = (): number => Date.now() + (seconds as number) * 1000
    const slot: Slot = { table, key, signature, result, expires: expiry(), used: ++cache.clock }
    let hasArrived = false
    // The time of a promise starts when its value arrives.
    slot.result = follow(result, state => {
      if (state === 'rejected') evict(slot)
      else if (!hasArrived) {
        hasArrived = state === 'fulfilled'
        slot.expires = hasArrived ? expiry() : Infinity
      }
    })
    table.set(key, slot)
    if (cache.byValue.size + cache.bySignature.size > (max as number)) evictOldest(cache)
    return slot.result
  }

  function call(this: unknown, ...args: unknown[]): unknown {
    const cache = cacheFor(receivers, this)
    const address = addressFor(cache, this, args)
    const found = slotAt(address)
    if (use(cache, found)) return found.result

    const result = (fn as Callback).apply(this, args)
    return seconds ? keep(cache, address, result) : result
  }

  // The most common cache hit. This function is small, so that the engine can inline it.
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
      // `key` may need its receiver, so it is not called for an empty cache.
      const found = cache.clock ? slotAt(addressFor(cache, receiver, args)) : undefined
      wasThere ||= use(cache, found)
      if (found) evict(found)
    }
    return wasThere
  }
  return memoized
}
