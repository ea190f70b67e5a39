import type { AnyFunction } from '../internal/types.js'
import { type Paced, pace } from './pace.js'

/**
 * Gives a wrapper that calls `fn` once its own calls have stopped for `ms` milliseconds, with the latest `this` and
 * arguments. It has a writable `delay`, `cancel()` and `flush()`.
 *
 * @example
 * const saved = []
 * const save = debounce(text => saved.push(text), 50)
 * save('a'); save('ab'); save.flush()
 * saved // => ['ab']
 */
export function debounce<F extends AnyFunction>(fn: F, ms = 300): Paced<F> {
  return pace('debounce', fn, ms, false)
}
