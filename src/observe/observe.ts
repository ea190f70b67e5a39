import { checkFunction, checkObject, fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { newDispatcher } from './dispatch.js'
import { Observer } from './observer.js'
import type { Change } from './report.js'

/** The options of `observe`. */
export interface ObserveOptions {
  /** An AbortSignal. Once it has aborted, nothing is reported. */
  signal?: { readonly aborted: boolean }
}

/**
 * Returns a Proxy that reports each change made through it, at any depth. Writes go to the subject. A change's `value`
 * is the stored object itself, so clone it if you keep it for later.
 *
 * @param {object} subject - The data to observe.
 * @param {(change) => void} listener - Called after each write with `{ type, path, value, previous }`.
 * @param {object} [options] - The options below.
 * @param {AbortSignal} [options.signal] - Stops the reports when it aborts.
 * @returns {object} A Proxy of the subject. Use it in place of the subject.
 * @example
 * const changes = []
 * const live = observe({ todos: [{ done: false }] }, change => changes.push(change))
 * live.todos[0].done = true
 * changes // => [{ type: 'set', path: ['todos', 0, 'done'], value: true, previous: false }]
 */
export function observe<T extends object>(
  subject: T,
  listener: (change: Change) => unknown,
  options?: ObserveOptions,
): T {
  if (!isObject(subject)) fail('observe', 'an object')
  checkFunction('observe', listener)
  checkObject('observe', options ?? {})
  const signal = options?.signal
  if (signal != null && typeof signal.aborted !== 'boolean') fail('observe', 'an AbortSignal as the signal')
  const observation = {
    root: dataOf(subject),
    places: new WeakMap(),
    storedForms: new WeakMap(),
    dispatcher: newDispatcher('observe'),
    listener,
    signal,
  }
  const root = new Observer(observation, new WeakMap(), subject)
  root.place.isRoot = true
  return root.outer as T
}
