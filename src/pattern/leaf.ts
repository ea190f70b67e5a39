import { obtain } from '../internal/cache.js'
import { type AnyObject, isFunction } from '../internal/value.js'
import { ABSENT } from '../rule/child.js'
import type { Place } from '../rule/place.js'
import { execute, isRegExp } from '../rule/regexp.js'
import { NO_REPORTER } from '../rule/report.js'
import { isForeignSchema, schemaCheck } from '../rule/schema.js'
import { TEST_MARK } from '../rule/test-mark.js'
import { isEqual } from '../rule/value-tests.js'
import type { PatternRun } from './run.js'

const CACHED_SOURCES = 1000

/** The group names of each RegExp source. They are cached because listing them costs as much as the match. */
const namesBySource = /* @__PURE__ */ new Map<string, string[]>()

function learnNames(regExp: RegExp, groups: object): string[] {
  if (namesBySource.size >= CACHED_SOURCES) namesBySource.clear()
  return obtain(namesBySource, regExp.source, () => Object.keys(groups))
}

export function applyRegExp(run: PatternRun, regExp: RegExp, value: unknown): boolean {
  const found = execute(regExp, value)
  if (found?.groups) {
    for (const name of namesBySource.get(regExp.source) ?? learnNames(regExp, found.groups)) {
      const text = found.groups[name]
      run.captures.push({ name, value: text === found.input ? value : text })
    }
  }
  return found !== null
}

function keepOfLeaf(run: PatternRun, leaf: unknown, value: unknown, key: unknown, subject: unknown): unknown {
  if (!isFunction(leaf)) return (isRegExp(leaf) ? applyRegExp(run, leaf, value) : isEqual(value, leaf)) ? value : ABSENT
  const result = leaf(value, key, subject)
  const mark = (leaf as unknown as AnyObject)[TEST_MARK]
  if (!mark) return run.mode.keepOfCall(result, value)
  if (result && typeof mark === 'string') run.captures.push({ name: mark, value })
  return result ? value : ABSENT
}

/** Returns the leaf at a place. A Standard Schema is turned into a test like those from `where`. */
export const leafAt = (place: Place): unknown =>
  isForeignSchema(place.part) ? Object.assign(schemaCheck(place, NO_REPORTER), { [TEST_MARK]: true }) : place.part

/** Applies a value, a RegExp or a callback, and counts a fit or a miss. Returns what to keep, or ABSENT. */
export function applyLeaf(run: PatternRun, leaf: unknown, value: unknown, key: unknown, subject: unknown): unknown {
  run.steps++
  const kept = value === ABSENT ? value : keepOfLeaf(run, leaf, value, key, subject)
  if (kept === ABSENT) run.misses++
  else run.total++
  return kept
}
