import type { AnyFunction } from '../internal/types.js'
import { pace } from './pace.js'
import type { PacedFunction, PaceOptions } from './pace-types.js'
import { afterQuiet } from './schedules.js'

/**
 * Gives a wrapper that calls `fn` once its own calls have stopped for `ms` milliseconds. It passes on the latest `this`
 * and arguments, and has a writable `delay`, `cancel()`, `flush()` and `pending()`. With `promise: true`, what `fn`
 * throws goes to the promise alone, and a call that `trailing: false` drops gets the result of the run before it.
 *
 * @example
 * const saved = []
 * const save = debounce(text => saved.push(text), 50)
 * save('a'); save('ab'); save.flush()
 * saved // => ['ab']
 * const measure = debounce(text => text.length, 5, { promise: true })
 * await Promise.all([measure('a'), measure('abc')]) // => [3, 3]
 */
export function debounce<F extends AnyFunction, Promises extends boolean = false>(
  fn: F,
  ms?: number,
  options?: PaceOptions<Promises, NoInfer<F>> | readonly unknown[],
): PacedFunction<F, NoInfer<Promises>>
export function debounce(fn: unknown, ms: unknown = 300, options?: unknown): unknown {
  return pace({ name: 'debounce', schedule: afterQuiet, leading: false }, fn, ms, options)
}
