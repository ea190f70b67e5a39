import { shapeOf, type Visitor, valuesOf } from '../internal/entries.js'
import { hasKey, isEntry, valueAt } from '../internal/lookup.js'
import { type Bag, invoke, isObject, tagOf } from '../internal/value.js'
import { settle } from './settle.js'
import { newRun, type Run, recall, record, STEPS_WORTH_KEEPING } from './verdicts.js'

/** Plain data seldom nests this far, and a cycle always does. */
const RECURSION_LIMIT = 100

function equalLists(run: Run, a: unknown[], b: unknown[], depth: number, level: number): boolean {
  if (a.length !== b.length) return false
  run.steps += a.length
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !equal(run, a[index], b[index], depth, level)) return false
  }
  return true
}

function equalRecords(run: Run, a: Bag, b: Bag, depth: number, level: number): boolean {
  const keys = Object.keys(a)
  const otherKeys = Object.keys(b)
  if (keys.length !== otherKeys.length) return false
  // With the keys in one order, which is usual, two lists of values spare every lookup by name.
  if (keys.length < 128 && keys.every((key, index) => key === otherKeys[index])) {
    return equalLists(run, Object.values(a), Object.values(b), depth, level)
  }
  run.steps += keys.length
  return keys.every(
    (key, index) => (key === otherKeys[index] || isEntry(b, key, 'Object')) && equal(run, a[key], b[key], depth, level),
  )
}

/** Dates are the commonest leaves that are objects, and one with no keys of its own needs no bookkeeping. */
const isBareDate = (value: object): boolean =>
  tagOf(value) === '[object Date]' && Object.getPrototypeOf(value) === Date.prototype && !Object.keys(value).length

/** Compares plain objects and arrays by recursion, without the bookkeeping of `settle`, which gets all the rest. */
export function equal(run: Run, a: unknown, b: unknown, depth: number, level = 0): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  const isList = Array.isArray(a)
  const plain = isList ? Array.prototype : Object.prototype
  if (
    depth < 0 ||
    level > RECURSION_LIMIT ||
    Object.getPrototypeOf(a) !== plain ||
    Object.getPrototypeOf(b) !== plain
  ) {
    return depth >= 0 && isBareDate(a) && isBareDate(b)
      ? Object.is(invoke(a, 'getTime'), invoke(b, 'getTime'))
      : settle(run, a, b, depth)
  }
  const { steps } = run
  const verdict =
    recall(run, a, b, depth) ??
    (isList
      ? equalLists(run, a, b as unknown as unknown[], depth - 1, level + 1)
      : equalRecords(run, a, b, depth - 1, level + 1))
  if (run.steps - steps > STEPS_WORTH_KEEPING) record(run, [a, b, depth], verdict)
  return verdict
}

/** A test for the values that deeply equal one. */
export const equalTo =
  (wanted: unknown, run = newRun()): Visitor =>
  value =>
    equal(run, value, wanted, Infinity)

/** A test for the entries that `holder` has too, with a deeply equal value. A Set has them if any member is equal. */
export function heldBy(holder: unknown, run = newRun()): Visitor {
  const shape = shapeOf(holder)
  return (value, key) =>
    hasKey(holder, key, shape)
      ? equal(run, value, valueAt(holder, key, shape), Infinity)
      : shape === 'Set' && isObject(key) && valuesOf(holder).some(equalTo(value, run))
}
