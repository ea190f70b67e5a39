import { equal } from '../compare/equal.js'
import type { ComparisonRun } from '../compare/verdicts.js'
import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { classIdOf } from '../internal/class.js'
import { propertiesUnder, symbolsOf } from '../internal/entries.js'
import { type AnyObject, isEnumerable } from '../internal/value.js'
import { isDataArray, isPlainObject } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { likelyIdOf } from './align.js'
import { editsOf } from './array-edits.js'
import { addChange, type Comparison, enter, leave } from './comparison.js'
import { pointerTo } from './operation.js'

/** A shared object with more changes than this is replaced whole after its first place, so a patch cannot explode. */
const MOST_REPEATED_CHANGES = 10

function compareObjects(comparison: Comparison, a: AnyObject, b: AnyObject, path: string): void {
  const keys = Object.keys(a)
  const newKeys = Object.keys(b)
  const values = propertiesUnder(a, keys)
  const newValues = propertiesUnder(b, newKeys)
  let added = newKeys.length
  comparison.run.steps += keys.length
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const isInStep = key === newKeys[index]
    if (isInStep || isEnumerable(b, key)) {
      added--
      const value = isInStep ? newValues[index] : b[key]
      if (values[index] === value) comparison.kept++
      else compare(comparison, values[index], value, pointerTo(path, key))
    } else addChange(comparison, 'remove', pointerTo(path, key), values[index])
  }
  if (!added) return
  for (const key of newKeys) {
    if (!isEnumerable(a, key)) addChange(comparison, 'add', pointerTo(path, key), undefined, b[key])
  }
}

/**
 * Compares two items at one index. If they turn out to have little in common, and not the same id, one `replace` is
 * shorter than the changes inside them.
 */
function compareItems(comparison: Comparison, a: unknown, b: unknown, path: string): void {
  const { patch, kept } = comparison
  const start = patch.length
  compare(comparison, a, b, path)
  if (patch.length - start <= Math.max(2, comparison.kept - kept)) return
  const id = likelyIdOf(a as AnyObject)
  if ((a as AnyObject)[id] === (b as AnyObject)[id] && !Array.isArray(a)) return
  patch.length = start
  addChange(comparison, 'replace', path, a, b)
}

function areAlikeArrays(a: unknown[], b: unknown): boolean {
  if (!isDataArray(b) || codecOf(a)) return false
  const prototype = Object.getPrototypeOf(a)
  const other = Object.getPrototypeOf(b)
  return prototype === other || classIdOf(prototype) === classIdOf(other)
}

/** Whether operations on its entries can turn one value into the other. A pointer cannot name a symbol key or a class. */
function canEnter(run: ComparisonRun, a: unknown, b: unknown): boolean {
  if (!(Array.isArray(a) ? areAlikeArrays(a, b) : isPlainObject(a) && isPlainObject(b))) return false
  const symbols = symbolsOf(a)
  for (const symbol of symbols) {
    if (!isEnumerable(b, symbol) || !equal(run, (a as AnyObject)[symbol], (b as AnyObject)[symbol], Infinity))
      return false
  }
  return symbols.length === symbolsOf(b).length
}

/** Adds the changes that were found when the same two objects were compared in another place, if they were. */
function repeatChanges(comparison: Comparison, a: unknown, b: unknown, path: string): boolean {
  const earlier = comparison.known.get(a)?.get(b)
  if (!earlier) return false
  if (earlier.changes.length > MOST_REPEATED_CHANGES) addChange(comparison, 'replace', path, a, b)
  else {
    for (const change of earlier.changes) {
      comparison.patch.push({ ...change, path: path + change.path.slice(earlier.path.length) })
    }
  }
  comparison.run.steps += STEPS_WORTH_KEEPING
  return true
}

/**
 * Adds the operations that turn `a` into `b`. It recurses for each of up to 1,200 levels, so other work belongs in
 * functions that return before it goes deeper.
 */
export function compare(comparison: Comparison, a: unknown, b: unknown, path: string): void {
  const { run, patch, known } = comparison
  if (a === b || !canEnter(run, a, b)) {
    if (equal(run, a, b, Infinity)) comparison.kept++
    else addChange(comparison, 'replace', path, a, b)
    return
  }
  if (known.size && repeatChanges(comparison, a, b, path)) return
  const { steps } = run
  const start = patch.length
  // The walk could go on for ever only if both sides had a cycle, so watching the old side is enough.
  enter(comparison, a, path)
  if (Array.isArray(a)) {
    const edits = editsOf(comparison, a, b as unknown[])
    // Not `for...of`, which makes each stack frame larger.
    for (let next = 0; next < edits.length; next++) {
      const { op, index, old, value } = edits[next]
      if (op) addChange(comparison, op, pointerTo(path, index), old, value)
      else compareItems(comparison, old, value, pointerTo(path, index))
    }
  } else compareObjects(comparison, a as AnyObject, b as AnyObject, path)
  leave(comparison, a)
  if (run.steps - steps > STEPS_WORTH_KEEPING) {
    obtain(known, a, () => new Map()).set(b, { path, changes: patch.slice(start, start + MOST_REPEATED_CHANGES + 1) })
  }
}
