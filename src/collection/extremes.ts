import type { Visitor } from '../internal/entries.js'
import type { ValueOf } from '../internal/types.js'
import { convert, isFunction } from '../internal/value.js'
import { isTemporal, order } from '../model/order.js'
import type { Path, Selector } from '../path/types.js'
import { withCallback } from './with-callback.js'

/** Whether a score can be compared. Nothing is greater or less than NaN, an invalid Date or a plain object. */
const isComparable = (score: unknown): boolean =>
  typeof score === 'string' ||
  Number.isFinite(score) ||
  (isTemporal(score) ? order(score, score) === 0 : score != null && !Number.isNaN(convert(score, Number)))

/** Whether a score is better than the best so far. `direction` is 1 for the largest, and -1 for the smallest. */
function beats(score: unknown, best: unknown, direction: number): boolean {
  if (typeof score === 'string' && typeof best === 'string') return direction > 0 ? score > best : score < best
  return isComparable(score) && (best === undefined || order(score, best) * direction > 0)
}

function bestBy(subject: unknown[], fn: Visitor, direction: number): unknown {
  let best: unknown
  let bestScore: unknown
  for (let index = 0, { length } = subject; index < length; index++) {
    const value = subject[index]
    const score = fn(value, index, subject)
    // Numbers are compared here, so that the loop stays small enough for V8 to inline.
    const isBetter =
      typeof score === 'number' && typeof bestScore === 'number'
        ? (score - bestScore) * direction > 0
        : (bestScore === undefined && Number.isFinite(score)) || beats(score, bestScore, direction)
    if (isBetter) {
      best = value
      bestScore = score
    }
  }
  return best
}

/**
 * Returns the largest value. Pass a path or a callback to rank by something else. The first one wins a tie, and null,
 * undefined and NaN are skipped.
 *
 * @param {Collection} subject - The collection to search.
 * @param {Path | ((value, key, subject) => any)} [pathOrFn] - What to rank each value by.
 * @returns {any} The largest value, or undefined if there is none.
 * @example
 * maxBy([{ age: 29 }, { age: 41 }, {}], 'age') // => { age: 41 }
 * maxBy({}) // => undefined
 */
export function maxBy<T, const P extends Path = Path>(subject: T, pathOrFn?: Selector<T, P>): ValueOf<T> | undefined
export function maxBy(subject: unknown, pathOrFn?: unknown): unknown {
  return Array.isArray(subject) && isFunction(pathOrFn)
    ? bestBy(subject, pathOrFn, 1)
    : withCallback('maxBy', maxBy, subject, pathOrFn)
}

/**
 * Returns the smallest value. Pass a path or a callback to rank by something else. The first one wins a tie, and null,
 * undefined and NaN are skipped.
 *
 * @param {Collection} subject - The collection to search.
 * @param {Path | ((value, key, subject) => any)} [pathOrFn] - What to rank each value by.
 * @returns {any} The smallest value, or undefined if there is none.
 * @example
 * minBy({ a: 3, b: -1 }) // => -1
 * minBy(['nails', 'nut'], name => name.length) // => 'nut'
 */
export function minBy<T, const P extends Path = Path>(subject: T, pathOrFn?: Selector<T, P>): ValueOf<T> | undefined
export function minBy(subject: unknown, pathOrFn?: unknown): unknown {
  return Array.isArray(subject) && isFunction(pathOrFn)
    ? bestBy(subject, pathOrFn, -1)
    : withCallback('minBy', minBy, subject, pathOrFn)
}
