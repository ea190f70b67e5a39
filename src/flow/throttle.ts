import type { AnyFunction } from '../internal/types.js'
import { pace } from './pace.js'
import type { PacedFunction, PaceOptions } from './pace-types.js'
import { atIntervals } from './schedules.js'

/**
 * Returns a wrapper that calls `fn` at most once in each period. It runs at the start of a burst of calls, and again at
 * the end with the latest `this` and arguments. A call returns `undefined`, unless the option `promise` is set.
 *
 * @param {Function} fn - The function to limit.
 * @param {number} [ms] - The period in milliseconds. By default, 250.
 * @param {object} [options] - With `leading`, `trailing` or `maxWait`, the timing is exactly lodash's.
 * @param {boolean} [options.leading] - Runs at the start of a burst of calls. By default, `true`.
 * @param {boolean} [options.trailing] - Runs at the end of a burst of calls. By default, `true`.
 * @param {(...args) => unknown} [options.key] - Calls with different keys are paced separately.
 * @param {AbortSignal} [options.signal] - Cancels the waiting call and all later ones.
 * @param {boolean} [options.promise] - Makes each call return a promise of the result.
 * @returns {Function} The wrapper, with `cancel()`, `flush()`, `pending()` and a writable `delay`.
 * @example
 * const drawn = []
 * const draw = throttle(x => drawn.push(x), 10)
 * draw(1); draw(2); draw(3)
 * await wait({}, 0.05)
 * drawn // => [1, 3]
 */
export function throttle<F extends AnyFunction, Promises extends boolean = false>(
  fn: F,
  ms?: number,
  options?: PaceOptions<Promises, NoInfer<F>> | readonly unknown[],
): PacedFunction<F, NoInfer<Promises>>
export function throttle(fn: unknown, ms: unknown = 250, options?: unknown): unknown {
  // A `maxWait` below the delay counts as the delay, whatever that is changed to.
  return pace({ name: 'throttle', schedule: atIntervals, leading: true, maxWait: 0 }, fn, ms, options)
}
