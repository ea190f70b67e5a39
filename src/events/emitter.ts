import { checkFunction, checkOptionalFunction, fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'

/** The listeners of one event, whose arguments are `Args`. The methods do not use `this`, so they work as callbacks. */
export interface Emitter<Args extends unknown[] = unknown[]> {
  /** Adds a listener at the end, and returns its index. A listener added twice is called twice. */
  addListener: (listener: (...args: Args) => unknown) => number
  /** Adds a listener that is removed just before its first call, and returns its index. */
  once: (listener: (...args: Args) => unknown) => number
  /** Removes the first occurrence of a listener, if there is one. */
  removeListener: (listener: (...args: Args) => unknown) => void
  /** Removes the listener that is at an index now, if there is one. Those after it move down by one. */
  removeListenerByIndex: (index: number) => void
  /** Returns the current index of a listener, or -1. */
  getListenerIndex: (listener: (...args: Args) => unknown) => number
  /** Calls the listeners in order. If one throws, `emit` throws too, and the rest are not called. */
  emit: (...args: Args) => void
  /** Removes every listener. */
  clean: () => void
}

/** The hooks of `emitter`. Each is called with the emitter as `this`. */
export interface EmitterHooks<Args extends unknown[] = unknown[]> {
  /** Runs once, when the emitter is made. */
  onInit?: (this: Emitter<Args>) => unknown
  /** Runs when the first listener has been added. If it throws, that listener is removed. */
  onFirst?: (this: Emitter<Args>) => unknown
  /** Runs when the last listener has been removed. */
  onLast?: (this: Emitter<Args>) => unknown
}

interface Subscription<Args extends unknown[]> {
  listener: (...args: Args) => unknown
  isOnce: boolean
}

/**
 * Creates an emitter for one event. In TypeScript, name the event's arguments: `emitter<[name: string]>()`. A listener
 * that is added during `emit` waits for the next one, and a listener that is removed is not called. A listener's index
 * changes when an earlier listener is removed.
 *
 * @param {object} [hooks] - Callbacks that get the emitter as `this`: `onInit`, `onFirst` and `onLast`.
 * @returns {Emitter} The new emitter.
 * @example
 * const heard = []
 * const bell = events.emitter({ onLast: () => heard.push('silence') })
 * bell.addListener(sound => heard.push(sound)) // => 0
 * bell.emit('ring')
 * bell.clean()
 * heard // => ['ring', 'silence']
 */
export function emitter<Args extends unknown[] = unknown[]>(hooks?: EmitterHooks<Args>): Emitter<Args> {
  if (!isObject(hooks ?? {})) fail('emitter', 'an object of hooks')
  const { onInit, onFirst, onLast } = hooks ?? {}
  for (const hook of [onInit, onFirst, onLast]) checkOptionalFunction('emitter', hook)
  const subscriptions = new Set<Subscription<Args>>()

  function add(name: string, subscription: Subscription<Args>): number {
    checkFunction(name, subscription.listener)
    const index = subscriptions.add(subscription).size - 1
    try {
      if (index === 0) onFirst?.call(self)
    } catch (error) {
      subscriptions.delete(subscription)
      throw error
    }
    return index
  }

  function remove(subscription: Subscription<Args>): void {
    if (subscriptions.delete(subscription) && !subscriptions.size) onLast?.call(self)
  }

  function indexOf(name: string, listener: unknown): number {
    checkFunction(name, listener)
    return [...subscriptions].findIndex(subscription => subscription.listener === listener)
  }

  function removeAt(index: number): void {
    if (!Number.isInteger(index)) fail('removeListenerByIndex', 'a whole number')
    remove([...subscriptions][index])
  }

  const self: Emitter<Args> = {
    addListener: listener => add('addListener', { listener, isOnce: false }),
    once: listener => add('once', { listener, isOnce: true }),
    removeListener: listener => removeAt(indexOf('removeListener', listener)),
    removeListenerByIndex: removeAt,
    getListenerIndex: listener => indexOf('getListenerIndex', listener),
    emit(...args) {
      for (const subscription of [...subscriptions]) {
        if (!subscriptions.has(subscription)) continue
        const { listener, isOnce } = subscription
        // Removed first, so that an `emit` from inside the listener cannot call it again.
        if (isOnce) remove(subscription)
        listener(...args)
      }
    },
    clean() {
      for (const subscription of [...subscriptions]) remove(subscription)
    },
  }
  onInit?.call(self)
  return self
}
