import { STEPS_WORTH_KEEPING } from '../internal/cache.js'
import type { Visitor } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isEnumerable, isObject, tagOf } from '../internal/value.js'
import { codecOf } from '../model/codecs.js'
import { settle } from './settle.js'
import { areInStep, isSimple } from './simple.js'
import { newRun, type Run, recall, record } from './verdicts.js'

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
  if (areInStep(keys, otherKeys)) return equalLists(run, Object.values(a), Object.values(b), depth, level)
  run.steps += keys.length
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    if (!((key === otherKeys[index] || isEnumerable(b, key)) && equal(run, a[key], b[key], depth, level))) return false
  }
  return true
}

/** Dates are the commonest leaves that are objects, and one with no keys of its own needs no bookkeeping. */
const isBareDate = (value: Bag): boolean =>
  Object.getPrototypeOf(value) === Date.prototype &&
  tagOf(value) === '[object Date]' &&
  !Object.keys(value).length &&
  !Object.getOwnPropertySymbols(value).length &&
  !codecOf(value)

const timeOf = (date: Bag): number => Date.prototype.getTime.call(dataOf(date))

/** Compares literals and arrays by recursion, without the bookkeeping of `settle`, which gets all the rest. */
export function equal(run: Run, a: unknown, b: unknown, depth: number, level = 0): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  const isList = Array.isArray(a)
  if (depth < 0 || level > RECURSION_LIMIT || !isSimple(a, isList) || !isSimple(b, isList)) {
    return depth >= 0 && isBareDate(a) && isBareDate(b) ? Object.is(timeOf(a), timeOf(b)) : settle(run, a, b, depth)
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
