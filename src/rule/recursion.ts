// A rule recurs through a function that calls its own predicate. This keeps that safe on cyclic and shared data.
import { checkNesting } from '../internal/depth.js'
import type { Check } from './checks.js'
import { isCostly, keep, recall, type Work } from './work.js'

export type Test = (value: unknown, key?: unknown, subject?: unknown) => boolean

/** A call of a predicate from inside itself, which has not returned yet. */
interface Call {
  value: unknown
  key: unknown
  subject: unknown
  /** The count of steps when it began. */
  since: number
  /** Whether a cycle has come back to it, and was told that it passes. */
  isAssumed: boolean
}

interface Recursion extends Work {
  /** The call that is under way at each depth, from 1. */
  calls: Call[]
}

/**
 * Counts the calls that were assumed to pass and then failed. A pass that was kept before one of those may rest on it,
 * in any predicate, so passes are kept under this count. A failure holds whatever was assumed.
 */
let wrongGuesses = 0

/** The predicate of a compiled rule. It calls the check itself, as a frame more would cost many levels of stack. */
export function predicateOf(work: Work, check: Check): Test {
  let depth = 0
  let recursion: Recursion | undefined
  return (value, key, subject) => {
    if (depth) {
      recursion ??= { steps: 0, results: undefined, calls: [] }
      const known = begin(recursion, depth, { value, key, subject, since: recursion.steps++, isAssumed: false })
      if (known !== undefined) return known
    }
    depth++
    try {
      const verdict = check(value, key, subject) !== false
      if (depth > 1) end(recursion as Recursion, depth - 1, verdict)
      return verdict
    } finally {
      // The data may change before the next call.
      work.results = undefined
      if (!--depth) recursion = undefined
    }
  }
}

/** Gives the verdict of a call that is under way or was kept, and else notes the call. */
function begin(recursion: Recursion, depth: number, call: Call): boolean | undefined {
  const { value, key, subject } = call
  for (let above = 1; above < depth; above++) {
    const open = recursion.calls[above]
    // A value that is met inside its own check passes there, so its other parts decide.
    if (open.value === value && open.key === key && open.subject === subject) {
      open.isAssumed = true
      return true
    }
  }
  const known =
    recursion.results &&
    (recall(recursion, wrongGuesses, value, key, subject) ?? recall(recursion, 'failed', value, key, subject))
  if (known === undefined) {
    checkNesting('where', depth)
    recursion.calls[depth] = call
  }
  return known as boolean | undefined
}

function end(recursion: Recursion, depth: number, verdict: boolean): void {
  const { value, key, subject, since, isAssumed } = recursion.calls[depth]
  if (isAssumed && !verdict) wrongGuesses++
  if (isAssumed || isCostly(recursion, since)) {
    keep(recursion, verdict, verdict ? wrongGuesses : 'failed', value, key, subject)
  }
}
