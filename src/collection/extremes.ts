import type { Visitor } from '../internal/entries.js'
import type { ValueOf } from '../internal/types.js'
import { convert, isFunction } from '../internal/value.js'
import { isTemporal, order } from '../model/order.js'
import type { Path, Selector } from '../path/types.js'
import { withCallback } from './with-callback.js'

/** Nothing beats NaN, an invalid Date or a plain object, so one of those would keep the lead once it had it. */
const isRanked = (score: unknown): boolean =>
  typeof score === 'string' ||
  Number.isFinite(score) ||
  (isTemporal(score) ? order(score, score) === 0 : score != null && !Number.isNaN(convert(score, Number)))

/** Whether a score takes the lead. `direction` is 1 for the greatest, and -1 for the least. */
function beats(score: unknown, best: unknown, direction: number): boolean {
  if (typeof score === 'string' && typeof best === 'string') return direction > 0 ? score > best : score < best
  return isRanked(score) && (best === undefined || order(score, best) * direction > 0)
}

function bestBy(subject: unknown[], fn: Visitor, direction: number): unknown {
  let best: unknown
  let bestScore: unknown
  for (let index = 0, { length } = subject; index < length; index++) {
    const value = subject[index]
    const score = fn(value, index, subject)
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
 * Gives the value that is greatest, in itself, at a path or by a function. The first of equals wins, and null,
 * undefined and NaN are passed over.
 *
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
 * Gives the value that is least, in itself, at a path or by a function. The first of equals wins, and null,
 * undefined and NaN are passed over.
 *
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
