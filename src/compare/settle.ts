// The general comparison: every class, cycles, and any nesting. Generators keep its stack on the heap.

import { obtain } from '../internal/cache.js'
import { classIdOf } from '../internal/class.js'
import { type Entry, entriesOf, shapeOf, sizeOf, valuesOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isEntry, lookup, valueAt } from '../internal/lookup.js'
import { type Bag, isObject, isPrimitive, sameValueZero } from '../internal/value.js'
import { builtinNameOf, builtinOf, natureOf } from '../model/nature.js'
import { type Question, type Run, recall, record, STEPS_WORTH_KEEPING } from './verdicts.js'

type Comparison = Generator<Question, boolean, boolean>

/** Text that equal objects share, so that a member is tried only against the likely ones. */
function fingerprint(value: unknown, levels: number): string {
  if (isPrimitive(value)) return String(value)
  const data = dataOf(value) as Bag
  if (!levels || (levels < 2 && sizeOf(data) > 50)) return ''
  const parts = [...valuesOf(data), ...valuesOf(builtinOf(data)?.read(data))]
  return parts
    .map(part => fingerprint(part, levels - 1))
    .sort()
    .join()
}

function* compare(a: Bag, b: Bag, depth: number): Comparison {
  const builtin = builtinNameOf(a)
  const shape = shapeOf(a)
  if (
    classIdOf(Object.getPrototypeOf(a)) !== classIdOf(Object.getPrototypeOf(b)) ||
    builtin !== builtinNameOf(b) ||
    sizeOf(a) !== sizeOf(b)
  ) {
    return false
  }
  if (natureOf(a) === 'carried') return false
  const row = builtinOf(a)
  if (row && !(yield [row.read(a), row.read(b), depth])) return false

  // An object that is a Map's key or a Set's member has no place to be looked up, so it needs a partner.
  const needsPartner = (other: Bag, key: unknown, value: unknown): boolean =>
    isObject(key) && !(isEntry(other, key, shape) && lookup(other, key, shape) === value)
  const partners = new Map<string, Entry[]>()
  const partnersOf = (key: unknown): Entry[] => obtain(partners, fingerprint(key, 2), () => [])
  for (const entry of entriesOf(b, (value, key) => needsPartner(a, key, value)).reverse())
    partnersOf(entry[0]).push(entry)

  for (const [key, value] of entriesOf(a)) {
    if (needsPartner(b, key, value)) {
      const candidates = partnersOf(key)
      let index = candidates.length
      while (
        index-- &&
        !((yield [key, candidates[index][0], depth - 1]) && (yield [value, candidates[index][1], depth - 1]))
      );
      if (index < 0) return false
      candidates.splice(index, 1)
    } else if (!((shape === 'Array' || isEntry(b, key, shape)) && (yield [value, valueAt(b, key, shape), depth - 1]))) {
      return false
    }
  }
  return true
}

/** Answers a question about any two values. */
export function settle(run: Run, ...first: Question): boolean {
  // A pair counts as equal from the moment its comparison starts, which is what ends a cycle.
  const assumed: Question[] = []
  const stack: [comparison: Comparison, assumedBefore: number, stepsBefore: number][] = []
  const ask = ([left, right, depth]: Question): boolean | undefined => {
    const a = dataOf(left)
    const b = dataOf(right)
    run.steps++
    if (sameValueZero(a, b)) return true
    if (depth < 0 || !isObject(a) || !isObject(b)) return false
    const known = recall(run, a, b, depth)
    if (known === undefined) {
      stack.push([compare(a, b, depth), assumed.length, run.steps])
      assumed.push([a, b, depth])
      record(run, [a, b, depth], true)
    }
    return known
  }

  let verdict = ask(first)
  while (stack.length) {
    const [comparison, assumedBefore, stepsBefore] = stack[stack.length - 1]
    const { done, value } = comparison.next(verdict as boolean)
    verdict = done ? value : ask(value)
    if (done) stack.pop()
    if (done && !value) {
      // Whatever was found equal meanwhile may have rested on this pair.
      const withdrawn = assumed.splice(assumedBefore)
      for (const question of withdrawn) record(run, question)
      if (run.steps - stepsBefore > STEPS_WORTH_KEEPING) record(run, withdrawn[0], false)
    }
  }
  return verdict as boolean
}
