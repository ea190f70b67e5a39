// The general comparison, for any category, any nesting and cycles. It goes through two values in step, pair by pair.
// A pair counts as equal from the moment it is opened, which is what ends a cycle. One difference ends the whole walk.
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isObject, sameValueZero } from '../internal/value.js'
import { follow, type Trail } from './getters.js'
import { groupObjects, nodeAt, type ValueGraph } from './groups.js'
import { partsOf } from './parts.js'
import { depthIn, type Section } from './section.js'
import { type ComparisonRun, recall, recordDifferent, recordEqual, type Verdict } from './verdicts.js'

interface Pair {
  a: AnyObject
  b: AnyObject
  depth: number
  trail: Trail
  /** The pair that holds this one. */
  outer: Pair | undefined
}

/** Whether two objects have the same keys in the same order, as is usual. Their values then need no lookups. */
export function areInStep(keys: unknown[], otherKeys: unknown[]): boolean {
  let index = 0
  while (index < keys.length && keys[index] === otherKeys[index]) index++
  return index === keys.length && index === otherKeys.length
}

/** For typed arrays, which V8 reads several times faster in a loop that sees no other arrays. */
function firstDifference(values: ArrayLike<unknown>, others: ArrayLike<unknown>): number {
  let index = 0
  while (index < values.length && values[index] === others[index]) index++
  return index
}

/** Returns the values of two sections so that the same index is a pair, or undefined if their keys differ. */
function align(left: Section, right: Section): ArrayLike<unknown>[] | undefined {
  if (left.values.length !== right.values.length) return undefined
  if (left.isUnordered) {
    // A member of both Sets is its own partner.
    const others = new Set(right.values as unknown[])
    return [(left.values as unknown[]).filter(member => !others.delete(member)), [...others]]
  }
  const { keys = [] } = left
  const { keys: otherKeys = [] } = right
  if (areInStep(keys, otherKeys)) return [left.values, right.values]
  const others = new Map(otherKeys.map((key, index) => [key, right.values[index]]))
  return keys.every(key => others.has(key)) ? [left.values, keys.map(key => others.get(key))] : undefined
}

/**
 * Compares two values with the members of Sets paired in the order that they have, or that the graph has for them.
 * Returns undefined if the only difference is between such members, because another order may do better.
 */
function walk(run: ComparisonRun, a: unknown, b: unknown, depth: number, graph?: ValueGraph): boolean | undefined {
  const certain: Pair[] = []
  const guessed: Pair[] = []
  const assumed: Verdict[] = []

  /** Compares two values at once if it can, and otherwise puts them on the stack. */
  function add(stack: Pair[], left: unknown, right: unknown, depth: number, trail: Trail, outer?: Pair): boolean {
    const a = dataOf(left)
    const b = dataOf(right)
    return (
      sameValueZero(a, b) || (depth >= 0 && isObject(a) && isObject(b) && !!stack.push({ a, b, depth, trail, outer }))
    )
  }

  function open(pair: Pair): boolean {
    const { a, b, depth } = pair
    const known = recall(run, a, b, depth)
    if (known !== undefined) return known
    assumed.push(recordEqual(run, a, b, depth))
    const [left, right] = [a, b].map(value => nodeAt(graph, value, depth)?.parts ?? partsOf(value))
    return (
      left.type === right.type &&
      left.sections.length === right.sections.length &&
      left.sections.every((section, place) => {
        const [values, others] = align(section, right.sections[place]) ?? []
        const trail = follow(pair.trail, section)
        if (!values || !trail) return !!values
        const stack = section.isUnordered && values.length > 1 ? guessed : certain
        run.steps += values.length + 1
        let index = ArrayBuffer.isView(values) ? firstDifference(values, others) : 0
        for (; index < values.length; index++) {
          if (values[index] === others[index]) continue
          if (!add(stack, values[index], others[index], depthIn(section, depth), trail, pair)) return false
        }
        return true
      })
    )
  }

  if (!add(certain, a, b, depth, { limit: Infinity, endless: new Set() })) return false
  let isGuessing = false
  while (certain.length || guessed.length) {
    isGuessing ||= !certain.length
    let pair = certain.pop() ?? guessed.pop()
    if (open(pair as Pair)) continue
    for (const verdict of assumed) verdict.parent = undefined
    if (isGuessing) return undefined
    for (; pair; pair = pair.outer) recordDifferent(run, pair.a, pair.b, pair.depth)
    return false
  }
  return true
}

/** Compares any two values. Most need one walk. If Sets are in different orders, it sorts them and walks again. */
export function equalPairs(run: ComparisonRun, a: unknown, b: unknown, depth: number): boolean {
  const groupOf = (value: unknown): unknown => nodeAt(run.graph, value, depth)?.group
  if (!groupOf(a) || !groupOf(b)) {
    const verdict = walk(run, a, b, depth)
    if (verdict !== undefined) return verdict
    run.graph = groupObjects([a, b], depth)
  }
  return groupOf(a) === groupOf(b) && !!walk(run, a, b, depth, run.graph)
}
