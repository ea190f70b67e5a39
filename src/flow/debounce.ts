import type { AnyFunction } from '../internal/types.js'
import { pace } from './pace.js'
import type { PacedFunction, PaceOptions } from './pace-types.js'
import { afterQuiet } from './schedules.js'

/**
 * Returns a wrapper that calls `fn` once its own calls have stopped for a while, with the latest `this` and arguments.
 * A call returns `undefined`, unless the option `promise` is set.
 *
 * @param {Function} fn - The function to delay.
 * @param {number} [ms] - The delay in milliseconds. By default, 300.
 * @param {object} [options] - With `leading`, `trailing` or `maxWait`, the timing is exactly lodash's.
 * @param {boolean} [options.leading] - Runs at the start of a burst of calls. By default, `false`.
 * @param {boolean} [options.trailing] - Runs at the end of a burst of calls. By default, `true`.
 * @param {number} [options.maxWait] - Runs after this many milliseconds even if calls keep coming.
 * @param {(...args) => unknown} [options.key] - Calls with different keys are paced separately.
 * @param {AbortSignal} [options.signal] - Cancels the waiting call and all later ones.
 * @param {boolean} [options.promise] - Makes each call return a promise of the result.
 * @returns {Function} The wrapper, with `cancel()`, `flush()`, `pending()` and a writable `delay`.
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
