// Checks that contain other checks. They loop by index and call few helpers, so that 1,200 levels fit on the stack.
import { hasProperties, keysOf, shapeOf, valuesOf } from '../internal/entries.js'
import { isEntry } from '../internal/lookup.js'
import { toKey } from '../internal/value.js'
import { ABSENT, childOf } from './child.js'
import type { RuleOptions } from './types.js'
import { isWorthCaching, readCache, type Work, writeCache } from './work.js'

/** A compiled rule. It returns undefined when `skipMissingProps` left it nothing to check. */
export type Check = (value: unknown, key?: unknown, subject?: unknown) => boolean | undefined

/** The path from the root to the value being checked, as one array of keys for each rule that went deeper. */
export type KeyStack = (readonly unknown[])[]

/** What the checks of one rule share. */
export interface Context {
  options: Required<RuleOptions>
  work: Work
  /** Set only by `explain`. When it is set, checking continues after a failure. */
  trail: KeyStack | undefined
}

/** A path as the user wrote it, and the keys that it was parsed into. */
export interface ParsedPath {
  written: unknown
  steps: readonly unknown[]
}

/** Passes unless one of the checks returns false. */
export const allOf =
  ({ trail }: Context, checks: Check[]): Check =>
  (value, key, subject) => {
    let passed = true
    for (let index = 0; index < checks.length; index++) {
      if (checks[index](value, key, subject) !== false) continue
      if (!trail) return false
      passed = false
    }
    return passed
  }

/** Passes if one check passes. It returns undefined if every check was skipped. */
export const anyOf =
  (checks: Check[]): Check =>
  (value, key, subject) => {
    let passed = checks.length ? undefined : false
    for (let index = 0; index < checks.length && !passed; index++) {
      passed = checks[index](value, key, subject) ?? passed
    }
    return passed
  }

export const negate =
  (check: Check): Check =>
  (value, key, subject) =>
    check(value, key, subject) === false

export const isOwn = (subject: unknown, key: unknown): boolean =>
  hasProperties(shapeOf(subject)) ? Object.hasOwn(subject ?? {}, toKey(key)) : isEntry(subject, key)

/** Caches the slow results of a check that is used in several places of a rule. */
export const cached =
  ({ work }: Context, check: Check): Check =>
  (value, key, subject) => {
    const known = work.results && (readCache(work, check, value, key, subject) as { passed?: boolean } | undefined)
    if (known) return known.passed
    const since = work.steps++
    const passed = check(value, key, subject)
    if (isWorthCaching(work, since)) writeCache(work, { passed }, check, value, key, subject)
    return passed
  }

export function onEachEntry({ work, trail }: Context, check: Check): Check {
  // The result is cached by the collection alone, so that it is reused wherever that collection appears.
  return function checkEntries(value) {
    let passed = work.results && (readCache(work, checkEntries, value) as boolean | undefined)
    if (passed !== undefined) return passed
    passed = true
    const since = work.steps
    const keys = Array.isArray(value) ? undefined : keysOf(value)
    const items = keys ? valuesOf(value) : (value as unknown[])
    for (let index = 0, { length } = items; index < length && (passed || trail); index++) {
      const key = keys ? keys[index] : index
      work.steps++
      trail?.push([key])
      if (check(items[index], key, value) === false) passed = false
      trail?.pop()
    }
    if (isWorthCaching(work, since)) writeCache(work, passed, checkEntries, value)
    return passed
  }
}

/** The end of a path: the keys that were followed, the value there or ABSENT, and the object that holds it. */
interface PathEnd {
  keys: readonly unknown[]
  found: unknown
  holder: unknown
}

function endOf(start: unknown, { written, steps }: ParsedPath): PathEnd {
  // A key named `a.b` wins over the path from `a` to `b`.
  let found = typeof written === 'string' && written !== steps[0] ? childOf(start, written) : ABSENT
  if (found !== ABSENT) return { keys: [written], found, holder: start }
  let holder = start
  found = start
  for (let index = 0; index < steps.length; index++) {
    holder = found === ABSENT ? undefined : found
    found = childOf(holder, steps[index])
  }
  return { keys: steps, found, holder }
}

/** Follows a path in a value, or else in the `data` option. */
function follow({ options: { data } }: Context, value: unknown, path: ParsedPath): PathEnd {
  const end = endOf(value, path)
  return end.found === ABSENT && data != null ? endOf(data, path) : end
}

export const hasPath =
  (context: Context, path: ParsedPath): Check =>
  value =>
    follow(context, value, path).found !== ABSENT

/** Runs a check on the value at a path. A missing value is checked as `undefined`, or skipped by `skipMissingProps`. */
export function atPath(context: Context, path: ParsedPath, check: Check): Check {
  const checkEnd: Check = value => {
    const { keys, found, holder } = follow(context, value, path)
    if (found === ABSENT && context.options.skipMissingProps) return undefined
    context.trail?.push(keys)
    const passed = check(found === ABSENT ? undefined : found, keys[keys.length - 1], holder)
    context.trail?.pop()
    return passed
  }
  const [key] = path.steps
  if (context.trail || key !== path.written) return checkEnd
  // A fast path that creates no `PathEnd`: most paths are a single key that exists.
  return value => {
    const found = childOf(value, key)
    return found === ABSENT ? checkEnd(value) : check(found, key, value)
  }
}
