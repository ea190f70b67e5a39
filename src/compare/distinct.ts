// An object cannot be looked up in a Map by its content. This finds an equal one among many, by its hash.
import { obtain } from '../internal/cache.js'
import { equal } from './equal.js'
import { hashOf, newHasher } from './hash.js'
import { newRun } from './verdicts.js'

const MOST_LEVELS = 256

/** Returns a function that remembers the values that it gets, and returns the first one that deeply equals each. */
export function firstEqualFinder(run = newRun()): (value: unknown) => unknown {
  const hasher = newHasher()
  const distinct: unknown[] = []
  const buckets = new Map<number, unknown[]>()
  // The hash reads no levels at first. It reads more whenever the failed comparisons have cost as much as that will.
  let levels = 0
  let misses = 0
  const bucketOf = (value: unknown): unknown[] => obtain(buckets, levels && hashOf(hasher, value, levels), () => [])
  return value => {
    if (misses > distinct.length + 16 && levels < MOST_LEVELS) {
      levels = levels * 4 || 4
      misses = 0
      buckets.clear()
      for (const other of distinct) bucketOf(other).push(other)
    }
    const bucket = bucketOf(value)
    for (const other of bucket) {
      if (equal(run, value, other, Infinity)) return other
      misses++
    }
    bucket.push(value)
    distinct.push(value)
    return value
  }
}
