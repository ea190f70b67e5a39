import { equal } from '../compare/equal.js'
import type { Run } from '../compare/verdicts.js'
import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { classIdOf } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { symbolsOf, valuesUnder } from '../internal/entries.js'
import { countHoles } from '../internal/holes.js'
import { type Bag, isEnumerable } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { align, changedInPlace, likelyIdOf } from './align.js'
import { addChange, type Comparison, type Pair, pairIn, pathOf } from './comparison.js'
import { pointerText } from './operation.js'

/** A shared object with more changes is replaced whole in its further places, so that a patch cannot keep doubling. */
const MOST_REPEATED_CHANGES = 10

function compareRecords(comparison: Comparison, pair: Pair, a: Bag, b: Bag): void {
  const keys = Object.keys(a)
  const newKeys = Object.keys(b)
  const values = valuesUnder(a, keys)
  const newValues = valuesUnder(b, newKeys)
  let added = newKeys.length
  comparison.run.steps += keys.length
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const old = values ? values[index] : a[key]
    const isInStep = key === newKeys[index]
    if (isInStep || isEnumerable(b, key)) {
      added--
      const value = isInStep && newValues ? newValues[index] : b[key]
      if (old === value) comparison.kept++
      else compare(comparison, pairIn(pair, key, old, value))
    } else addChange(comparison, 'remove', pairIn(pair, key, old, undefined))
  }
  if (!added) return
  for (const key of newKeys)
    if (!isEnumerable(a, key)) addChange(comparison, 'add', pairIn(pair, key, undefined, b[key]))
}

/** An item that was taken out and one that was put in its place should cost no more than that removal and addition. */
function compareItems(comparison: Comparison, pair: Pair): void {
  const { patch, kept } = comparison
  const start = patch.length
  compare(comparison, pair)
  if (patch.length - start <= Math.max(2, comparison.kept - kept)) return
  const id = likelyIdOf(pair.old as Bag)
  if ((pair.old as Bag)[id] === (pair.value as Bag)[id] && !Array.isArray(pair.old)) return
  patch.length = start
  addChange(comparison, 'replace', pair)
}

function compareShifted(comparison: Comparison, pair: Pair, a: unknown[], b: unknown[]): void {
  const { start, before, after, matches } = align(comparison, a, b)
  comparison.kept += a.length - before.length
  // What lies before `to` is as in the new list by then, so each operation takes its index from there.
  for (let from = 0, to = 0, next = 0; from < before.length || to < after.length; ) {
    const match = matches[next] ?? { from: before.length, to: after.length }
    if (from < match.from && to === match.to) {
      // From the last, which spares whoever applies them from shifting items that are about to go.
      for (let index = match.from; index-- > from; ) {
        addChange(comparison, 'remove', pairIn(pair, start + to + index - from, before[index], undefined))
      }
      from = match.from
    } else if (from === match.from && to < match.to) {
      addChange(comparison, 'add', pairIn(pair, start + to, undefined, after[to++]))
    } else {
      if (from === match.from) next++
      compareItems(comparison, pairIn(pair, start + to, before[from++], after[to++]))
    }
  }
}

function areAlikeLists(a: unknown[], b: unknown): boolean {
  if (!Array.isArray(b)) return false
  const prototype = Object.getPrototypeOf(a)
  const other = Object.getPrototypeOf(b)
  return prototype === Array.prototype && other === prototype
    ? true
    : classIdOf(prototype) === classIdOf(other) && !codecOf(a)
}

/** Whether operations on its entries can turn one value into the other. No pointer names a symbol key or a class. */
function canEnter(run: Run, a: unknown, b: unknown): boolean {
  if (!(Array.isArray(a) ? areAlikeLists(a, b) : isPlainObject(a) && isPlainObject(b))) return false
  const symbols = symbolsOf(a)
  for (const symbol of symbols) {
    if (!isEnumerable(b, symbol) || !equal(run, (a as Bag)[symbol], (b as Bag)[symbol], Infinity)) return false
  }
  return symbols.length === symbolsOf(b).length
}

/** The walk could go on for ever only if both sides had a cycle, so watching the old one is enough. */
function checkAncestry(pair: Pair): void {
  checkNesting('patchTo', pair.level)
  for (let { outer } = pair; outer; outer = outer.outer) {
    if (outer.old === pair.old) fail('patchTo', `no cycle, but there is one at ${pointerText(pathOf(pair))}`)
  }
}

/** Adds the operations that turn the old value of a pair into the new one. */
export function compare(comparison: Comparison, pair: Pair): void {
  const { patch, run, known } = comparison
  const { old: a, value: b } = pair
  if (a === b || !canEnter(run, a, b)) {
    if (equal(run, a, b, Infinity)) comparison.kept++
    else addChange(comparison, 'replace', pair)
    return
  }
  const earlier = known.get(a)?.get(b)
  if (earlier) {
    if (earlier.length > MOST_REPEATED_CHANGES) addChange(comparison, 'replace', pair)
    else for (const change of earlier) patch.push({ ...change, path: pathOf(pair) + change.path })
    run.steps += STEPS_WORTH_KEEPING
    return
  }
  checkAncestry(pair)
  const { steps } = run
  const start = patch.length
  if (Array.isArray(a)) {
    const list = b as unknown[]
    countHoles(comparison, a)
    countHoles(comparison, list)
    const changed = changedInPlace(comparison, a, list)
    run.steps += a.length
    if (changed) {
      comparison.kept += a.length - changed.length
      for (const index of changed) compareItems(comparison, pairIn(pair, index, a[index], list[index]))
    } else compareShifted(comparison, pair, a, list)
  } else compareRecords(comparison, pair, a as Bag, b as Bag)
  if (run.steps - steps > STEPS_WORTH_KEEPING && pair.outer) {
    const changes = patch
      .slice(start, start + MOST_REPEATED_CHANGES + 1)
      .map(change => ({ ...change, path: change.path.slice(pathOf(pair).length) }))
    obtain(known, a, () => new Map()).set(b, changes)
  }
}
