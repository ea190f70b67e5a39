// A pattern is read as it is applied, with no compiled form to build at each call or to go stale in a cache.
// Where the data ends, the rest of the pattern is applied to ABSENT, so a wrong part is refused whatever the data.
// The loops go by index, as iterators make frames so large that 1,200 levels would not fit on the stack.

import { shapeOf, sizeOf, valuesOf } from '../internal/entries.js'
import { type Bag, isFunction, isObject, isPrimitive } from '../internal/value.js'
import { append, emptyOf, put, store } from '../internal/write.js'
import { isLiteral } from '../model/nature.js'
import { ABSENT, childOf, isOrdinary } from '../rule/child.js'
import { enter, type Place, placeOf, refuse } from '../rule/place.js'
import { isList } from '../rule/value-tests.js'
import { isCostly, keep, recall } from '../rule/work.js'
import { chooseEntries, readKey } from './keys.js'
import { applyLeaf } from './leaf.js'
import { type Capture, groupsOf, type Run } from './run.js'

/** What applying a branch kept, and what it added to the run. */
type Outcome = [kept: unknown, total: number, misses: number, captures: Capture[]]

const isBranch = (part: unknown): boolean =>
  isObject(part) && !(part instanceof RegExp) && (Array.isArray(part) || isLiteral(part))

/**
 * Applies `part`, which stands under `partKey` in its parent, to the value under `key` in `subject`. It adds to the
 * run, and gives what to keep of the value, or ABSENT.
 */
export function apply(
  run: Run,
  parent: Place | undefined,
  partKey: unknown,
  part: unknown,
  value: unknown,
  key?: unknown,
  subject?: unknown,
): unknown {
  run.steps++
  if (isBranch(part)) return applyBranch(run, placeOf(part, partKey, parent), value)
  const kept = value === ABSENT ? value : applyLeaf(run, part, value, key, subject)
  if (kept === ABSENT) run.misses++
  else run.total++
  return kept
}

function applyBranch(run: Run, place: Place, value: unknown): unknown {
  enter(place)
  const known = run.results && (recall(run.results, place.part, value) as Outcome | undefined)
  if (known) {
    run.total += known[1]
    run.misses += known[2]
    run.captures.push(...known[3])
    return known[0]
  }
  const { steps, total, misses, captures } = run
  const captured = captures.length
  let kept = Array.isArray(place.part) ? applyList(run, place, value) : applyObject(run, place, value)
  if (kept === ABSENT) run.misses++
  else if (run.extracting && place.parent && !sizeOf(kept)) kept = ABSENT
  if (isCostly(run, steps)) {
    const distinct = Object.entries(groupsOf(captures.slice(captured)))
    keep(run, [kept, run.total - total, Math.sign(run.misses - misses), distinct], place.part, value)
  }
  return kept
}

function applyObject(run: Run, place: Place, value: unknown): unknown {
  const pattern = place.part as Bag
  const ordinary = isOrdinary(value)
  const subject = ordinary || (value !== ABSENT && !isPrimitive(value)) ? value : ABSENT
  const shape = !ordinary && subject !== ABSENT && shapeOf(subject) === 'Map' ? 'Map' : 'Object'
  const result = emptyOf(shape)
  // `for...in` with this very guard reads each value by its position, where `Object.keys` leaves a lookup by name.
  for (const key in pattern) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this call away here, and not `Object.hasOwn`
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue
    const part = pattern[key]
    const child = childOf(subject, key, ordinary)
    const keyed = child === ABSENT && readKey(place, key, part, run.functions)
    if (keyed) {
      const chosen = chooseEntries(run, keyed, subject)
      if (!chosen.length) apply(run, place, keyed.test, keyed.part, ABSENT)
      for (let index = 0; index < chosen.length; index++) {
        const entry = chosen[index]
        const kept = apply(run, place, keyed.test, keyed.part, entry.value, entry.key, subject)
        if (kept !== ABSENT && entry.newKey !== ABSENT) store(result, entry.newKey, kept, shape)
      }
    } else {
      const kept = apply(run, place, key, part, child, key, subject)
      if (child !== ABSENT) run.found = true
      if (kept === ABSENT) continue
      if (ordinary) put(result, key, kept)
      else store(result, key, kept, shape)
    }
  }
  return subject === ABSENT ? subject : result
}

function applyList(run: Run, place: Place, value: unknown): unknown {
  const parts = place.part as unknown[]
  const { extracting, captures } = run
  const fits = Array.isArray(value) || isList(value)
  const items = Array.isArray(value) ? value : fits ? valuesOf(value) : []
  const shape = fits && shapeOf(value) === 'Set' ? 'Set' : 'Array'
  const result = emptyOf(shape)
  if (!items.length || (extracting && parts.length > 1)) applyToNothing(run, place)
  if (fits) run.found = true
  // `extract` seeks a part for each item, and `match` an item for each part. Both take the first that will do.
  seeking: for (let outer = 0; outer < (extracting ? items : parts).length; outer++) {
    const { total, misses } = run
    const captured = captures.length
    for (let inner = 0; inner < (extracting ? parts : items).length; inner++) {
      const partIndex = extracting ? inner : outer
      const index = extracting ? outer : inner
      const key = shape === 'Set' ? items[index] : index
      const kept = apply(run, place, partIndex, parts[partIndex], items[index], key, value)
      if (extracting ? kept !== ABSENT : run.misses === misses) {
        append(result, key, kept, shape)
        continue seeking
      }
      run.total = total
      run.misses = misses
      captures.length = captured
    }
    run.misses++
  }
  return fits ? result : ABSENT
}

/** Reads each pattern in a list without data, so that a wrong one is refused even if no item reaches it. */
export function applyToNothing(run: Run, place: Place): void {
  const parts = place.part as unknown[]
  for (let index = 0; index < parts.length; index++) apply(run, place, index, parts[index], ABSENT)
}

/** Applies a whole pattern for the function `name`. */
export function applyPattern(name: string, run: Run, subject: unknown, pattern: unknown): unknown {
  if (!isObject(pattern) && !isFunction(pattern)) refuse(placeOf(pattern, name), 'a pattern')
  run.found = !isBranch(pattern)
  return apply(run, undefined, name, pattern, subject)
}
