import { obtain } from '../internal/cache.js'
import { checkDuration, checkFunction, checkOptionalFunction, fail } from '../internal/check.js'
import { tagNameOf } from '../internal/class.js'
import type { AnyFunction } from '../internal/types.js'
import { type Callback, isObject, isPrimitive } from '../internal/value.js'
import { type Cache, evict, evictOldest, newCache, type Slot } from './recent.js'
import { signatureOf } from './signature.js'

export interface MemoOptions<Args extends unknown[]> {
  /** How long a result is kept: for ever by default, and not at all with 0. */
  seconds?: number
  /** How many results each receiver keeps, the most recently used: 10,000 by default. */
  max?: number
  /** Gives the value to compare in place of the arguments. */
  key?: (...args: Args) => unknown
}

export type Memoized<F> = F & { clear(): void }

/**
 * Gives `fn` with a cache, one for each receiver. Plain data arguments are compared by content, and all others by
 * identity. A rejected promise is forgotten, and `clear()` forgets everything.
 *
 * @example
 * let runs = 0
 * const search = memo(query => ++runs, { seconds: 60, max: 100 })
 * search({ q: 'nails' }) // => 1
 * search({ q: 'nails' }) // => 1
 */
export function memo<F extends AnyFunction>(fn: F, secondsOrOptions?: number | MemoOptions<Parameters<F>>): Memoized<F>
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
  let caches = new WeakMap<object, Cache>()
  let unbound = newCache()

  // Expiry is checked on use: a timer would keep the process, and the result, alive.
  const use = (cache: Cache, slot: Slot | undefined): slot is Slot => {
    if (!slot || (seconds !== Infinity && Date.now() >= slot.expires)) return false
    slot.used = ++cache.clock
    return true
  }

  function call(this: unknown, ...args: unknown[]): unknown {
    const hasOwnCache = !isPrimitive(this)
    const cache = hasOwnCache ? obtain(caches, this as object, newCache) : unbound
    let compared = keyOf ? [(keyOf as Callback).apply(this, args)] : args
    // A primitive receiver cannot key a WeakMap, so it counts as an argument, behind one that no caller has.
    if (!hasOwnCache && this !== undefined) compared = [caches, this, ...compared]
    // A Map takes -0 for 0, so neither is simple.
    const isSimple = compared.length === 1 && isPrimitive(compared[0]) && compared[0] !== 0
    const table = isSimple ? cache.byValue : cache.bySignature
    const key = isSimple ? compared[0] : signatureOf(compared)
    const found = table.get(key)
    if (use(cache, found)) return found.result

    const result = (fn as Callback).apply(this, args)
    if (seconds) {
      const slot = { table, key, result, expires: Date.now() + (seconds as number) * 1000, used: ++cache.clock }
      table.set(key, slot)
      if (cache.byValue.size + cache.bySignature.size > (max as number)) evictOldest(cache)
      // Only a real promise: calling `then` on a query builder would run the query.
      if (tagNameOf(result) === 'Promise') (result as Promise<unknown>).then(undefined, () => evict(slot))
    }
    return result
  }

  // The commonest hit, in a function small enough to be inlined and to need no list of its arguments.
  function memoized(this: unknown, ...args: unknown[]): unknown {
    const cache = this === undefined ? unbound : caches.get(this as object)
    const found = args.length === 1 && !keyOf ? cache?.byValue.get(args[0]) : undefined
    return use(cache as Cache, found) ? found.result : call.apply(this, args)
  }

  memoized.clear = (): void => {
    caches = new WeakMap()
    unbound = newCache()
  }
  return memoized
}
