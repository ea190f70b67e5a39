// Runs the general comparison: cycles, and any nesting. Generators keep its stack on the heap.

import { STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { dataOf } from '../internal/layer.js'
import { isObject, sameValueZero } from '../internal/value.js'
import { compareObjects } from './objects.js'
import { type Comparison, type Question, type Run, recall, record } from './verdicts.js'

/** A comparison that waits for an answer. */
interface Frame {
  comparison: Comparison
  assumedBefore: number
  stepsBefore: number
}

/** Answers a question about any two values. */
export function settle(run: Run, ...first: Question): boolean {
  // A pair counts as equal from the moment its comparison starts, which is what ends a cycle.
  const assumed: Question[] = []
  const stack: Frame[] = []
  const ask = ([left, right, depth]: Question): boolean | undefined => {
    const a = dataOf(left)
    const b = dataOf(right)
    run.steps++
    if (sameValueZero(a, b)) return true
    if (depth < 0 || !isObject(a) || !isObject(b)) return false
    const known = recall(run, a, b, depth)
    if (known === undefined) {
      stack.push({
        comparison: compareObjects(run, a, b, depth),
        assumedBefore: assumed.length,
        stepsBefore: run.steps,
      })
      const question: Question = [a, b, depth]
      assumed.push(question)
      record(run, question, true)
    }
    return known
  }

  let verdict = ask(first)
  while (stack.length) {
    const { comparison, assumedBefore, stepsBefore } = stack[stack.length - 1]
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
