import { isPlain } from '../internal/class.js'
import { entriesOf, shapeOf, sizeOf } from '../internal/entries.js'
import { type Bag, type Callback, isFunction, isPrimitive } from '../internal/value.js'
import { append, emptyOf, put, store } from '../internal/write.js'
import { ABSENT, childOf } from '../rule/child.js'
import { enter, type Place, placeOf, refuse } from '../rule/place.js'
import { execute, isRegExp } from '../rule/regexp.js'
import { isEqual, isList } from '../rule/value-tests.js'
import { VERDICT } from '../rule/verdict.js'
import { isCostly, keep, recall, type Work } from '../rule/work.js'
import { type KeyedPart, readKey } from './keys.js'

// A pattern is read as it is applied, with no compiled form to build at each call or to go stale in a cache.
// Where the data ends, the rest of the pattern is applied to ABSENT, so a wrong part is refused whatever the data.

/** One call of `match`, `matchSequence` or `extract`. */
export interface Run extends Work {
  extracting?: boolean
  functions?: boolean
}

/** What came of applying a pattern, or a branch of one. */
export interface Outcome {
  match: boolean
  total: number
  matches: unknown
  groups: Bag | undefined
  /** Whether the value had the branch's shape and, for an object, any of its keys. */
  found: boolean
}

export const newOutcome = (matches: unknown = ABSENT): Outcome => ({
  match: true,
  total: 0,
  matches,
  groups: undefined,
  found: false,
})

const isBranch = (part: unknown): boolean => Array.isArray(part) || isPlain(part)

function capture(outcome: Outcome, name: string, value: unknown): void {
  outcome.groups ??= {}
  // A group that took no part in a match does not undo an earlier capture.
  if (value !== undefined || !Object.hasOwn(outcome.groups, name)) put(outcome.groups, name, value)
}

function absorb(outcome: Outcome, { match, total, groups }: Outcome): void {
  outcome.match &&= match
  outcome.total += total
  if (groups) for (const name of Object.keys(groups)) capture(outcome, name, groups[name])
}

function applyRegExp(outcome: Outcome, regExp: RegExp, value: unknown): boolean {
  const found = execute(regExp, value)
  const groups = found?.groups
  for (const name in groups) capture(outcome, name, groups[name] === found?.input ? value : groups[name])
  return found !== null
}

function applyFunction(
  run: Run,
  outcome: Outcome,
  fn: Callback,
  value: unknown,
  key: unknown,
  subject: unknown,
): unknown {
  const result = fn(value, key, subject)
  const mark = (fn as unknown as Bag)[VERDICT]
  if (run.extracting && !mark) return result === undefined ? ABSENT : result
  if (result && typeof mark === 'string') capture(outcome, mark, value)
  return result ? value : ABSENT
}

/**
 * Applies `part`, which stands under `partKey` in its parent, to the value under `key` in `subject`. It adds to the
 * parent's outcome, and gives what to keep of the value, or ABSENT.
 */
export function apply(
  run: Run,
  outcome: Outcome,
  parent: Place,
  partKey: unknown,
  part: unknown,
  value: unknown,
  key?: unknown,
  subject?: unknown,
): unknown {
  run.steps++
  if (isBranch(part)) {
    const inner = applyBranch(run, placeOf(part, partKey, parent), value)
    absorb(outcome, inner)
    return run.extracting && !sizeOf(inner.matches) ? ABSENT : inner.matches
  }
  let kept = value
  if (value !== ABSENT) {
    if (isFunction(part)) kept = applyFunction(run, outcome, part, value, key, subject)
    else if (!(isRegExp(part) ? applyRegExp(outcome, part, value) : isEqual(value, part))) kept = ABSENT
  }
  if (kept === ABSENT) outcome.match = false
  else outcome.total++
  return kept
}

function applyBranch(run: Run, place: Place, value: unknown): Outcome {
  enter(place)
  const known = run.results && (recall(run.results, place.part, value) as Outcome | undefined)
  if (known) return known
  const since = run.steps
  const outcome = (Array.isArray(place.part) ? applyList : applyObject)(run, place, value)
  if (isCostly(run, since)) keep(run, outcome, place.part, value)
  return outcome
}

function applyObject(run: Run, place: Place, value: unknown): Outcome {
  const pattern = place.part as Bag
  const fits = !isPrimitive(value)
  const subject = fits ? value : ABSENT
  const shape = fits && shapeOf(value) === 'Map' ? 'Map' : 'Object'
  const outcome = newOutcome(fits ? emptyOf(shape) : ABSENT)
  outcome.match = fits
  for (const key of Object.keys(pattern)) {
    const child = childOf(subject, key)
    const keyed = child === ABSENT && readKey(place, key, pattern[key], run.functions)
    if (keyed) applyKeyed(run, outcome, place, keyed, subject)
    else {
      const kept = apply(run, outcome, place, key, pattern[key], child, key, subject)
      if (child !== ABSENT) outcome.found = true
      if (kept !== ABSENT) store(outcome.matches, key, kept, shape)
    }
  }
  return outcome
}

function applyKeyed(run: Run, outcome: Outcome, place: Place, [test, part]: KeyedPart, subject: unknown): void {
  let found = false
  for (const [key, child] of entriesOf(subject)) {
    run.steps++
    const verdict = isFunction(test) ? test(key, child, subject) : applyRegExp(outcome, test, key)
    if (!verdict) continue
    found = outcome.found = true
    const kept = apply(run, outcome, place, test, part, child, key, subject)
    if (kept !== ABSENT && verdict !== 'anonymous') {
      store(outcome.matches, typeof verdict === 'string' ? verdict : key, kept, shapeOf(outcome.matches))
    }
  }
  if (!found) apply(run, outcome, place, test, part, ABSENT)
}

function applyList(run: Run, place: Place, value: unknown): Outcome {
  const parts = place.part as unknown[]
  const fits = isList(value)
  const shape = fits && run.extracting ? shapeOf(value) : 'Array'
  const outcome = newOutcome(fits ? emptyOf(shape) : ABSENT)
  const items = fits ? entriesOf(value) : []
  outcome.match = outcome.found = fits
  if (run.extracting || !items.length) {
    for (let index = 0; index < parts.length; index++) apply(run, outcome, place, index, parts[index], ABSENT)
  }
  // `extract` seeks a part for each item, and `match` an item for each part. Both take the first that will do.
  const [wanted, candidates] = run.extracting ? [items, parts] : [parts, items]
  for (let outer = 0; outer < wanted.length; outer++) {
    let isTaken = false
    for (let inner = 0; inner < candidates.length && !isTaken; inner++) {
      const index = run.extracting ? inner : outer
      const [key, item] = items[run.extracting ? outer : inner]
      const trial = newOutcome()
      const kept = apply(run, trial, place, index, parts[index], item, key, value)
      isTaken = run.extracting ? kept !== ABSENT : trial.match
      if (isTaken) {
        absorb(outcome, trial)
        append(outcome.matches, key, kept, shape)
      }
    }
    outcome.match &&= isTaken
  }
  return outcome
}

/** Applies a whole pattern for the function `name`. */
export function applyPattern(name: string, run: Run, subject: unknown, pattern: unknown): Outcome {
  const root = placeOf(pattern, name)
  if (isBranch(pattern)) return applyBranch(run, root, subject)
  if (isPrimitive(pattern)) refuse(root, 'a pattern')
  const outcome = newOutcome()
  const kept = apply(run, outcome, root, name, pattern, subject)
  outcome.found = kept !== ABSENT
  outcome.matches = kept
  return outcome
}
