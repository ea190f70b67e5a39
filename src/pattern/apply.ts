// A pattern is not compiled: it is read while it is applied. So a call builds nothing first, and no cache can go stale.
//
// - This file walks a pattern and its data together. A branch is a plain object or an array, and anything else is a
//   leaf. `leaf.ts` applies the leaves, and `keys.ts` the computed keys.
// - `matching.ts` and `extracting.ts` are the two modes. They differ in how they treat arrays, and in what they keep.
// - `run.ts` is the state of one call.
// - `reshape.ts` and `steps.ts` are separate, and use none of these.
//
// Where the data ends, the rest of the pattern is applied to ABSENT, so that an invalid pattern always throws. Each
// level uses few stack frames, and loops by index, so that 1,200 levels fit on every engine's stack.
import { shapeOf } from '../internal/entries.js'
import { type AnyObject, isFunction, isPrimitive } from '../internal/value.js'
import { put, store } from '../internal/write.js'
import { isPlainObject } from '../model/category.js'
import { ABSENT, childOf, propertyOf, readsDirectly } from '../rule/child.js'
import { enter, failAt, type Place, placeOf } from '../rule/place.js'
import { isForeignSchema } from '../rule/schema.js'
import { isWorthCaching, readCache, writeCache } from '../rule/work.js'
import { chooseEntries, type KeyedPart, readKey } from './keys.js'
import { applyLeaf, leafAt } from './leaf.js'
import { type Capture, type Checkpoint, checkpointOf, groupsOf, type PatternRun } from './run.js'

/** The cached result of a branch: what it kept, and what it added to the run. */
interface BranchResult {
  kept: unknown
  total: number
  misses: number
  captures: Capture[]
}

/** Whether a part could be invalid, so that an error would have to say where it is. */
const needsPlace = (part: unknown): boolean =>
  typeof part === 'object' ? !(part instanceof RegExp) : isFunction(part) && isForeignSchema(part)

const isBranch = (part: unknown): boolean => (Array.isArray(part) || isPlainObject(part)) && !isForeignSchema(part)

/**
 * Applies one part of a pattern to `value`, which is under `key` in `subject`. It updates the counts of the run, and
 * returns what to keep of the value, or ABSENT.
 */
export function apply(run: PatternRun, place: Place, value: unknown, key?: unknown, subject?: unknown): unknown {
  if (!isBranch(place.part)) return applyLeaf(run, leafAt(place), value, key, subject)
  run.steps++
  enter(place)
  const known = run.results && (readCache(run, place.part, value) as BranchResult | undefined)
  if (known) return replay(run, known)
  const mark = checkpointOf(run)
  const kept = Array.isArray(place.part) ? run.mode.applyArray(run, place, value) : applyObject(run, place, value)
  return finishBranch(run, place, value, kept, mark)
}

/** Adds a cached result to the run, as if the branch had been applied again. */
function replay(run: PatternRun, outcome: BranchResult): unknown {
  run.total += outcome.total
  run.misses += outcome.misses
  for (const capture of outcome.captures) run.captures.push(capture)
  return outcome.kept
}

/**
 * Counts a miss if the data was not an object or an array as the branch needs, and caches the result if it was slow.
 */
function finishBranch(run: PatternRun, place: Place, value: unknown, found: unknown, mark: Checkpoint): unknown {
  if (found === ABSENT) run.misses++
  const kept = found !== ABSENT && place.parent ? run.mode.keepOfBranch(found) : found
  if (isWorthCaching(run, mark.steps)) {
    // Cache at most one miss, and one capture for each name. That is enough, and shared parts would multiply the rest.
    const misses = Math.sign(run.misses - mark.misses)
    const groups = Object.entries(groupsOf(run.captures.slice(mark.captured)))
    const captures = groups.map(([name, value]) => ({ name, value }))
    writeCache(run, { kept, total: run.total - mark.total, misses, captures }, place.part, value)
  }
  return kept
}

/**
 * Applies an object pattern. Returns a new object or Map with what was kept under each key, or ABSENT for a primitive.
 */
function applyObject(run: PatternRun, place: Place, value: unknown): unknown {
  const pattern = place.part as AnyObject
  const isDirect = readsDirectly(value)
  const subject = isDirect || !isPrimitive(value) ? value : ABSENT
  const isMap = !isDirect && subject !== ABSENT && shapeOf(subject) === 'Map'
  const result = isMap ? new Map() : {}
  // With exactly this guard, V8 reads each value of `for...in` by position. `Object.keys` would need a lookup by name.
  for (const key in pattern) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this call away here, and not `Object.hasOwn`
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue
    const part = pattern[key]
    const child = isDirect ? propertyOf(value, key) : childOf(subject, key)
    const keyed = child === ABSENT && readKey(run, place, key, part)
    if (keyed) applyKeyed(run, place, keyed, subject, result)
    else {
      // Most parts are plain leaves, which cannot be invalid and so need no `Place`.
      const kept = needsPlace(part)
        ? apply(run, placeOf(part, key, place), child, key, subject)
        : applyLeaf(run, part, child, key, subject)
      if (child !== ABSENT) run.found = true
      if (kept === ABSENT) continue
      if (isMap) store(result, key, kept, 'Map')
      else put(result, key, kept)
    }
  }
  return subject === ABSENT ? subject : result
}

/** Applies a part under every key that passes its key test, and adds what it keeps to `result`. */
function applyKeyed(run: PatternRun, parent: Place, keyed: KeyedPart, subject: unknown, result: object): void {
  const chosen = chooseEntries(run, keyed, subject)
  if (!chosen.length) apply(run, placeOf(keyed.part, keyed.test, parent), ABSENT)
  for (let index = 0; index < chosen.length; index++) {
    const entry = chosen[index]
    const kept = apply(run, placeOf(keyed.part, keyed.test, parent), entry.value, entry.key, subject)
    if (kept !== ABSENT && entry.newKey !== ABSENT)
      store(result, entry.newKey, kept, result instanceof Map ? 'Map' : 'Object')
  }
}

/** Applies a whole pattern. `name` is the public function, for error messages. */
export function applyPattern(name: string, run: PatternRun, subject: unknown, pattern: unknown): unknown {
  const root = placeOf(pattern, name)
  // `undefined` is a valid leaf, but as the whole pattern it is almost always a forgotten argument.
  if (pattern === undefined) failAt(root, 'a pattern')
  run.found = !isBranch(pattern)
  return apply(run, root, subject)
}
