// Instances with private state are compared by all that they show: their getters and their `toJSON`.

import { obtain } from '../internal/cache.js'
import { sourceOf } from '../internal/class.js'
import { type Bag, isObject, sameValueZero } from '../internal/value.js'
import { categoryOf } from '../model/category.js'
import { look, THROWN, windowsOf } from '../model/private.js'
import type { Comparison, Run } from './verdicts.js'

/**
 * How many getters like this one may be followed, one behind the other. A getter that makes a new instance, as
 * `get negated()` does, never runs out, and neither does one that keeps what it made. Data does.
 */
const limitFor = (shown: Bag, isMade: boolean): number =>
  isMade ? (categoryOf(shown) === 'private' ? 16 : 1200) : 100_000

/** Whether two instances show the same. With `needsSight`, two that show nothing at all differ. */
export function* compareShown(run: Run, a: Bag, b: Bag, depth: number, needsSight: boolean): Comparison {
  const windows = windowsOf(a)
  const others = windowsOf(b)
  if (windows.length !== others.length) return false
  let isBlind = needsSight
  for (const [index, window] of windows.entries()) {
    const shown = look(a, window)
    const other = look(b, others[index])
    isBlind &&= shown === THROWN
    if (!isObject(shown)) {
      if (sameValueZero(shown, other)) continue
      return false
    }
    const isMade = shown !== look(a, window)
    const limit = limitFor(shown, isMade)
    run.chains ??= new Map()
    const chain = obtain(run.chains, limit, () => ({ length: 0, endless: new Set<string>() }))
    // A getter that met the limit is passed over for the rest of the chain, or two of them would take 2 ** 16 steps.
    if (chain.length === limit) chain.endless.add(sourceOf(window))
    if (chain.endless.has(sourceOf(window))) continue
    chain.length++
    // The identity of what was made just now says nothing, so it is no level of its own.
    const isEqual = yield [shown, other, isMade ? depth : depth - 1]
    if (!--chain.length) chain.endless.clear()
    if (!isEqual) return false
  }
  return !isBlind
}
