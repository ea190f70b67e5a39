// Deep equality. Start here, at `equal`, which compares plain data and ordinary instances by simple recursion.
//
// - `pairs.ts` compares everything else, and `groups.ts` helps it with Sets whose members are in different orders.
// - `parts.ts` says what counts in an object of each category, and `getters.ts` does so for private state.
// - `verdicts.ts` remembers results, so that shared objects are not compared again.
// - `distinct.ts` and `hash.ts` find an equal value among many, for `same`, `diff`, `mergeBy` and `patchTo`.
import { STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { HASH_TABLE_SIZE, symbolsOf, type Visitor } from '../internal/entries.js'
import { isHugeWithGaps } from '../internal/holes.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isEnumerable, isObject, isUntagged, tagOf } from '../internal/value.js'
import { categoryOf, hasNoData, isPlainObject } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { isDeclaredHandle } from '../model/handles.js'
import { areInStep, equalPairs } from './pairs.js'
import { type ComparisonRun, newRun, recall, recordDifferent, recordEqual } from './verdicts.js'

/** Plain data seldom nests this far, and a cycle always does. */
const RECURSION_LIMIT = 100

function equalArrays(run: ComparisonRun, a: unknown[], b: unknown[], depth: number, level: number): boolean {
  if (a.length !== b.length) return false
  run.steps += a.length
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !equal(run, a[index], b[index], depth, level)) return false
  }
  return true
}

function equalObjects(run: ComparisonRun, a: AnyObject, b: AnyObject, depth: number, level: number): boolean {
  const keys = Object.keys(a)
  const otherKeys = Object.keys(b)
  if (keys.length !== otherKeys.length) return false
  if (keys.length < HASH_TABLE_SIZE && areInStep(keys, otherKeys))
    return equalArrays(run, Object.values(a), Object.values(b), depth, level)
  run.steps += keys.length
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    if (!((key === otherKeys[index] || isEnumerable(b, key)) && equal(run, a[key], b[key], depth, level))) return false
  }
  return true
}

/** Dates are common in plain data, and one with no keys of its own is compared much faster than `equalPairs` can. */
const isBareDate = (value: AnyObject): boolean =>
  Object.getPrototypeOf(value) === Date.prototype &&
  tagOf(value) === '[object Date]' &&
  hasNoData(value) &&
  !codecOf(value) &&
  !isDeclaredHandle(value)

const timeOf = (date: AnyObject): number => Date.prototype.getTime.call(dataOf(date))

/**
 * Whether a value can be compared with `other` by its entries alone. That holds for a plain array, a plain object, and
 * an ordinary instance of the same class as `other`, if it has no symbol keys.
 */
const isSimple = (value: AnyObject, other: AnyObject): boolean =>
  (Array.isArray(other)
    ? Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype && !isHugeWithGaps(value)
    : isPlainObject(value) ||
      (isUntagged(value) &&
        Object.getPrototypeOf(value) === Object.getPrototypeOf(other) &&
        categoryOf(dataOf(value)) === 'instance')) && !symbolsOf(value).length

/** Whether two values are equal to that depth. `level` is how deep the recursion is already. */
export function equal(run: ComparisonRun, a: unknown, b: unknown, depth: number, level = 0): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  // This comes first, because on data with parent links most pairs are met many times.
  const known = recall(run, a, b, depth)
  if (known !== undefined) return known
  if (depth < 0 || level > RECURSION_LIMIT || !isSimple(a, b) || !isSimple(b, a)) {
    return depth >= 0 && isBareDate(a) && isBareDate(b) ? Object.is(timeOf(a), timeOf(b)) : equalPairs(run, a, b, depth)
  }
  const { steps } = run
  const verdict = Array.isArray(a)
    ? equalArrays(run, a, b as unknown as unknown[], depth - 1, level + 1)
    : equalObjects(run, a, b, depth - 1, level + 1)
  if (run.steps - steps > STEPS_WORTH_KEEPING) (verdict ? recordEqual : recordDifferent)(run, a, b, depth)
  return verdict
}

/** Returns a test that passes the values that deeply equal `wanted`. */
export const equalTo =
  (wanted: unknown, run = newRun()): Visitor =>
  value =>
    equal(run, value, wanted, Infinity)
