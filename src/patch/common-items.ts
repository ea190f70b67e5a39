import { sameValueZero } from '../internal/value.js'

/** An index in the old array and an index in the new one that have the same item. */
export interface Match {
  from: number
  to: number
}

/** The last match of a common subsequence, which leads back to the others. */
interface Chain extends Match {
  previous: Chain | undefined
}

/** The work that the search may take for each item. It is always enough for arrays of up to this length. */
const STEPS_PER_ITEM = 64

/** The indexes of the items that the other array has too. */
function sharedIndexes(items: unknown[], others: unknown[]): number[] {
  const held = new Set(others)
  return [...items.keys()].filter(index => held.has(items[index]))
}

/**
 * Matches as many items as two arrays have in the same order, or none if that takes too much work. This is the O(NP)
 * search of Wu, Manber, Myers and Miller. It needs only one round if there are only insertions, or only removals.
 */
export function commonItems(before: unknown[], after: unknown[]): Match[] {
  // An item that only one array has cannot match. Leaving those out makes most real edits free, however many they are.
  const oldIndexes = sharedIndexes(before, after)
  const newIndexes = sharedIndexes(after, before)
  const growth = newIndexes.length - oldIndexes.length
  const size = oldIndexes.length + newIndexes.length
  // A shift is how much later an item is in the new array. For each: how far into the old array the search has come,
  // and by which matches. Slot 0 is for the lowest shift.
  const reached = new Int32Array(size + 3).fill(-1)
  const chains = new Array<Chain | undefined>(size + 3)
  const slotOf = (shift: number): number => shift + oldIndexes.length + 1
  let steps = 0

  const advance = (shift: number): void => {
    const slot = slotOf(shift)
    let position = Math.max(reached[slot - 1], reached[slot + 1] + 1)
    let chain = chains[position === reached[slot - 1] ? slot - 1 : slot + 1]
    for (steps++; position < oldIndexes.length && position + shift < newIndexes.length; position++, steps++) {
      const from = oldIndexes[position]
      const to = newIndexes[position + shift]
      if (!sameValueZero(before[from], after[to])) break
      chain = { from, to, previous: chain }
    }
    reached[slot] = position
    chains[slot] = chain
  }

  for (let round = 0; reached[slotOf(growth)] < oldIndexes.length; round++) {
    if (steps > STEPS_PER_ITEM * size) return []
    for (let shift = Math.min(growth, 0) - round; shift < growth; shift++) advance(shift)
    for (let shift = Math.max(growth, 0) + round; shift >= growth; shift--) advance(shift)
  }
  const matches: Match[] = []
  for (let chain = chains[slotOf(growth)]; chain; chain = chain.previous) matches.push(chain)
  return matches.reverse()
}
