// A pattern is read as it is applied, with no compiled form to build at each call or to go stale in a cache.
//
// - This file walks a pattern and its data together, with `leaf.ts` for the leaves and `keys.ts` for computed keys.
// - `matching.ts` and `extracting.ts` are the two readings: they differ in lists (`items.ts`) and in what is kept.
// - `run.ts` is the state of one call. `reshape.ts`, with `steps.ts` and `draft.ts`, uses none of these.
//
// Where the data ends, the rest of the pattern is applied to ABSENT, so a wrong part is refused whatever the data.
// A level takes few and small frames, with loops that go by index, so that 1,200 levels fit on every engine's stack.
import { shapeOf } from '../internal/entries.js'
import { type Bag, isFunction, isPrimitive } from '../internal/value.js'
import { put, store } from '../internal/write.js'
import { isPlainObject } from '../model/category.js'
import { ABSENT, childOf, propertyOf, readsDirectly } from '../rule/child.js'
import { enter, type Place, placeOf, refuse } from '../rule/place.js'
import { isForeignSchema } from '../rule/schema.js'
import { isCostly, keep, recall } from '../rule/work.js'
import { chooseEntries, type KeyedPart, readKey } from './keys.js'
import { applyLeaf, leafAt } from './leaf.js'
import { type Capture, groupsOf, type Mark, markOf, type Run } from './run.js'

/** What applying a branch kept, and what it added to the run. */
interface Outcome {
  kept: unknown
  total: number
  misses: number
  captures: Capture[]
}

/** Whether a part could be wrong, so that an error would have to say where it is. */
const needsPlace = (part: unknown): boolean =>
  typeof part === 'object' ? !(part instanceof RegExp) : isFunction(part) && isForeignSchema(part)

const isBranch = (part: unknown): boolean => (Array.isArray(part) || isPlainObject(part)) && !isForeignSchema(part)

/**
 * Applies the part at a place to the value under `key` in `subject`. It adds to the run, and gives what to keep of the
 * value, or ABSENT.
 */
export function apply(run: Run, place: Place, value: unknown, key?: unknown, subject?: unknown): unknown {
  if (!isBranch(place.part)) return applyLeaf(run, leafAt(place), value, key, subject)
  run.steps++
  enter(place)
  const known = run.results && (recall(run, place.part, value) as Outcome | undefined)
  if (known) return replay(run, known)
  const mark = markOf(run)
  const kept = Array.isArray(place.part) ? run.reading.applyList(run, place, value) : applyObject(run, place, value)
  return finishBranch(run, place, value, kept, mark)
}

function replay(run: Run, outcome: Outcome): unknown {
  run.total += outcome.total
  run.misses += outcome.misses
  for (const capture of outcome.captures) run.captures.push(capture)
  return outcome.kept
}

function finishBranch(run: Run, place: Place, value: unknown, found: unknown, mark: Mark): unknown {
  if (found === ABSENT) run.misses++
  const kept = found !== ABSENT && place.parent ? run.reading.keepOfBranch(found) : found
  if (isCostly(run, mark.steps)) {
    // One miss and one capture of each name say as much as all of them, which shared parts would multiply.
    const misses = Math.sign(run.misses - mark.misses)
    const groups = Object.entries(groupsOf(run.captures.slice(mark.captured)))
    const captures = groups.map(([name, value]) => ({ name, value }))
    keep(run, { kept, total: run.total - mark.total, misses, captures }, place.part, value)
  }
  return kept
}

function applyObject(run: Run, place: Place, value: unknown): unknown {
  const pattern = place.part as Bag
  const isDirect = readsDirectly(value)
  const subject = isDirect || !isPrimitive(value) ? value : ABSENT
  const isMap = !isDirect && subject !== ABSENT && shapeOf(subject) === 'Map'
  const result = isMap ? new Map() : {}
  // `for...in` with this very guard reads each value by its position, where `Object.keys` leaves a lookup by name.
  for (const key in pattern) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this call away here, and not `Object.hasOwn`
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue
    const part = pattern[key]
    const child = isDirect ? propertyOf(value, key) : childOf(subject, key)
    const keyed = child === ABSENT && readKey(run, place, key, part)
    if (keyed) applyKeyed(run, place, keyed, subject, result)
    else {
      // Most parts are plain leaves, which cannot be wrong and so need no place.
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

function applyKeyed(run: Run, parent: Place, keyed: KeyedPart, subject: unknown, result: object): void {
  const chosen = chooseEntries(run, keyed, subject)
  if (!chosen.length) apply(run, placeOf(keyed.part, keyed.test, parent), ABSENT)
  for (let index = 0; index < chosen.length; index++) {
    const entry = chosen[index]
    const kept = apply(run, placeOf(keyed.part, keyed.test, parent), entry.value, entry.key, subject)
    if (kept !== ABSENT && entry.newKey !== ABSENT)
      store(result, entry.newKey, kept, result instanceof Map ? 'Map' : 'Object')
  }
}

/** Applies a whole pattern for the function `name`. */
export function applyPattern(name: string, run: Run, subject: unknown, pattern: unknown): unknown {
  const root = placeOf(pattern, name)
  // Any leaf is a pattern, but this one is far more often an argument that was forgotten.
  if (pattern === undefined) refuse(root, 'a pattern')
  run.found = !isBranch(pattern)
  return apply(run, root, subject)
}
