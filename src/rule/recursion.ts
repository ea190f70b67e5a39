// A rule is recursive when a function in it calls the rule's own predicate. This file makes that end on cyclic data,
// and stay fast on shared data.
//
// When a value is met again while it is still being checked, the inner call assumes that it passes. The outer call then
// decides by the value's other parts. If it fails after all, cached passes may be wrong, and are no longer used.
import { checkNesting } from '../internal/depth.js'
import type { Check } from './checks.js'
import { isWorthCaching, readCache, type Work, writeCache } from './work.js'

export type CompiledRule = (value: unknown, key?: unknown, subject?: unknown) => boolean

/** A call of a predicate from inside itself, which has not returned yet. */
interface RunningCall {
  value: unknown
  key: unknown
  subject: unknown
  /** The step count when the call began. */
  since: number
  /** Whether an inner call met the same value, and assumed that this call passes. */
  isAssumed: boolean
}

interface Recursion extends Work {
  /** The running call at each depth. Index 0 is not used. */
  calls: RunningCall[]
}

/**
 * Counts the calls that were assumed to pass and then failed. A cached pass, in any predicate, may depend on such an
 * assumption. So this count is part of a pass's cache key, and raising it drops them all. Cached failures stay valid.
 */
let failedAssumptions = 0

/** Turns a check into a predicate. It calls the check directly, because each extra stack frame limits the depth. */
export function predicateOf(work: Work, check: Check): CompiledRule {
  let depth = 0
  let recursion: Recursion | undefined
  return (value, key, subject) => {
    if (depth) {
      recursion ??= { steps: 0, results: undefined, calls: [] }
      const known = beginCall(recursion, depth, { value, key, subject, since: recursion.steps++, isAssumed: false })
      if (known !== undefined) return known
    }
    depth++
    try {
      const passed = check(value, key, subject) !== false
      if (depth > 1) endCall(recursion as Recursion, depth - 1, passed)
      return passed
    } finally {
      // Clear the cache, because the data may change before the next call.
      work.results = undefined
      if (!--depth) recursion = undefined
    }
  }
}

/** Returns the result if the same call is already running or is cached. Otherwise it records the call as running. */
function beginCall(recursion: Recursion, depth: number, call: RunningCall): boolean | undefined {
  const { value, key, subject } = call
  for (let above = 1; above < depth; above++) {
    const running = recursion.calls[above]
    // A cycle: assume that the value passes, and let the outer call decide.
    if (running.value === value && running.key === key && running.subject === subject) {
      running.isAssumed = true
      return true
    }
  }
  const known =
    recursion.results &&
    (readCache(recursion, failedAssumptions, value, key, subject) ??
      readCache(recursion, 'failed', value, key, subject))
  if (known === undefined) {
    checkNesting('where', depth)
    recursion.calls[depth] = call
  }
  return known as boolean | undefined
}

/** Caches the result of the running call at this depth, if it was slow or a cycle depended on it. */
function endCall(recursion: Recursion, depth: number, passed: boolean): void {
  const { value, key, subject, since, isAssumed } = recursion.calls[depth]
  if (isAssumed && !passed) failedAssumptions++
  if (isAssumed || isWorthCaching(recursion, since)) {
    writeCache(recursion, passed, passed ? failedAssumptions : 'failed', value, key, subject)
  }
}
