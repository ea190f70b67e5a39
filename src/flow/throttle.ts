import type { AnyFunction } from '../internal/types.js'
import { pace } from './pace.js'
import type { PacedFunction, PaceOptions } from './pace-types.js'
import { atIntervals } from './schedules.js'

/**
 * Gives a wrapper that calls `fn` at most once in `ms` milliseconds. It runs at the start of a burst, and at its end
 * with the latest `this` and arguments. The wrapper and the options are those of `debounce`. With `leading`, `trailing`
 * or `maxWait` it keeps lodash's timing, in which a new burst may start sooner than `ms` after a trailing run.
 *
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
