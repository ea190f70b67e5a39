import type { AnyFunction } from '../internal/types.js'
import { type Paced, pace } from './pace.js'

/**
 * Gives a wrapper that calls `fn` at most once in `ms` milliseconds: at the start of a burst, and at its end with the
 * latest `this` and arguments. It has a writable `delay`, `cancel()` and `flush()`.
 *
 * @example
 * const drawn = []
 * const draw = throttle(x => drawn.push(x), 10)
 * draw(1); draw(2); draw(3)
 * await wait({}, 0.05)
 * drawn // => [1, 3]
 */
export function throttle<F extends AnyFunction>(fn: F, ms = 250): Paced<F> {
  return pace('throttle', fn, ms, true)
}
