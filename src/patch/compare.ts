import { equal } from '../compare/equal.js'
import type { ComparisonRun } from '../compare/verdicts.js'
import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { classIdOf } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { symbolsOf, valuesUnder } from '../internal/entries.js'
import { type Bag, isEnumerable } from '../internal/value.js'
import { isDataArray, isPlainObject } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { likelyIdOf } from './align.js'
import { editsOf } from './array-edits.js'
import { addChange, type Comparison, type PatchPair, pairIn, pathOf } from './comparison.js'
import { pointerText } from './operation.js'

/** A shared object with more changes than this is replaced whole after its first place, so a patch cannot explode. */
const MOST_REPEATED_CHANGES = 10

function compareObjects(comparison: Comparison, pair: PatchPair, a: Bag, b: Bag): void {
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

/**
 * Compares two items at one index. If they turn out to have little in common, and not the same id, one `replace` is
 * shorter than the changes inside them.
 */
function compareItems(comparison: Comparison, pair: PatchPair): void {
  const { patch, kept } = comparison
  const start = patch.length
  compare(comparison, pair)
  if (patch.length - start <= Math.max(2, comparison.kept - kept)) return
  const id = likelyIdOf(pair.old as Bag)
  if ((pair.old as Bag)[id] === (pair.value as Bag)[id] && !Array.isArray(pair.old)) return
  patch.length = start
  addChange(comparison, 'replace', pair)
}

function areAlikeArrays(a: unknown[], b: unknown): boolean {
  if (!isDataArray(b)) return false
  const prototype = Object.getPrototypeOf(a)
  const other = Object.getPrototypeOf(b)
  return prototype === Array.prototype && other === prototype
    ? true
    : classIdOf(prototype) === classIdOf(other) && !codecOf(a)
}

/** Whether operations on its entries can turn one value into the other. A pointer cannot name a symbol key or a class. */
function canEnter(run: ComparisonRun, a: unknown, b: unknown): boolean {
  if (!(Array.isArray(a) ? areAlikeArrays(a, b) : isPlainObject(a) && isPlainObject(b))) return false
  const symbols = symbolsOf(a)
  for (const symbol of symbols) {
    if (!isEnumerable(b, symbol) || !equal(run, (a as Bag)[symbol], (b as Bag)[symbol], Infinity)) return false
  }
  return symbols.length === symbolsOf(b).length
}

/** The walk could go on for ever only if both sides had a cycle, so watching the old side is enough. */
function checkAncestors({ ancestors }: Comparison, pair: PatchPair): void {
  checkNesting('patchTo', ancestors.length)
  if (ancestors.includes(pair.old)) fail('patchTo', `no cycle, but there is one at ${pointerText(pathOf(pair))}`)
}

/** Adds the changes that were found when the same two objects were compared in another place, if they were. */
function repeatChanges(comparison: Comparison, pair: PatchPair): boolean {
  const earlier = comparison.known.get(pair.old)?.get(pair.value)
  if (!earlier) return false
  if (earlier.length > MOST_REPEATED_CHANGES) addChange(comparison, 'replace', pair)
  else for (const change of earlier) comparison.patch.push({ ...change, path: pathOf(pair) + change.path })
  comparison.run.steps += STEPS_WORTH_KEEPING
  return true
}

function rememberChanges({ patch, known }: Comparison, pair: PatchPair, start: number): void {
  const changes = patch
    .slice(start, start + MOST_REPEATED_CHANGES + 1)
    .map(change => ({ ...change, path: change.path.slice(pathOf(pair).length) }))
  obtain(known, pair.old, () => new Map()).set(pair.value, changes)
}

/**
 * Adds the operations that turn the old value of a pair into the new one. It recurses for each of up to 1,200 levels,
 * so other work belongs in functions that return before it goes deeper.
 */
export function compare(comparison: Comparison, pair: PatchPair): void {
  const { run } = comparison
  const { old: a, value: b } = pair
  if (a === b || !canEnter(run, a, b)) {
    if (equal(run, a, b, Infinity)) comparison.kept++
    else addChange(comparison, 'replace', pair)
    return
  }
  if (comparison.known.size && repeatChanges(comparison, pair)) return
  checkAncestors(comparison, pair)
  const { steps } = run
  const start = comparison.patch.length
  comparison.ancestors.push(a)
  if (Array.isArray(a)) {
    const edits = editsOf(comparison, a, b as unknown[])
    for (let next = 0; next < edits.length; next++) {
      const { op, index, old, value } = edits[next]
      if (op) addChange(comparison, op, pairIn(pair, index, old, value))
      else compareItems(comparison, pairIn(pair, index, old, value))
    }
  } else compareObjects(comparison, pair, a as Bag, b as Bag)
  comparison.ancestors.pop()
  if (run.steps - steps > STEPS_WORTH_KEEPING && pair.outer) rememberChanges(comparison, pair, start)
}
