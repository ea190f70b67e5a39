/** An index in the old array and an index in the new one that have the same item. */
export interface Match {
  from: number
  to: number
}

/** Neighbouring items that both arrays have: from `start` to `end` in the old one, and `shift` later in the new one. */
interface Stretch {
  start: number
  end: number
  shift: number
  previous: Stretch | undefined
}

/** The work that the search may take for each item. It is always enough for arrays of up to this length. */
const STEPS_PER_ITEM = 64

/**
 * Returns the last stretch of a longest common subsequence, or undefined if that takes too much work. This is the O(NP)
 * search of Wu, Manber, Myers and Miller. It needs only one round if there are only insertions, or only removals.
 */
function lastStretchOf(before: number[], after: number[]): Stretch | undefined {
  const growth = after.length - before.length
  const size = before.length + after.length
  // For each shift: how far into the old array it has come, and by which stretches. Slot 0 is for the lowest shift.
  const reached = new Int32Array(size + 3).fill(-1)
  const stretches = new Array<Stretch | undefined>(size + 3)
  const slotOf = (shift: number): number => shift + before.length + 1
  let steps = 0

  const advance = (shift: number): void => {
    const slot = slotOf(shift)
    const start = Math.max(reached[slot - 1], reached[slot + 1] + 1)
    const previous = stretches[start === reached[slot - 1] ? slot - 1 : slot + 1]
    let end = start
    while (end < before.length && before[end] === after[end + shift]) end++
    reached[slot] = end
    stretches[slot] = end > start ? { start, end, shift, previous } : previous
    steps += 1 + end - start
  }

  for (let round = 0; steps <= STEPS_PER_ITEM * size; round++) {
    for (let shift = Math.min(growth, 0) - round; shift < growth; shift++) advance(shift)
    for (let shift = Math.max(growth, 0) + round; shift >= growth; shift--) advance(shift)
    if (reached[slotOf(growth)] >= before.length) return stretches[slotOf(growth)]
  }
  return undefined
}

/** Matches as many items as two arrays have in the same order, or none if the search gives up. */
export function commonItems(before: unknown[], after: unknown[]): Match[] {
  // An item that only one array has cannot match. Leaving those out makes most real edits free, however many they are.
  const numbers = new Map(before.map((item, index) => [item, index]))
  const newIndexes = [...after.keys()].filter(index => numbers.has(after[index]))
  const newNumbers = newIndexes.map(index => numbers.get(after[index]) as number)
  const kept = new Set(newNumbers)
  const oldIndexes = [...before.keys()].filter(index => kept.has(numbers.get(before[index]) as number))
  const oldNumbers = oldIndexes.map(index => numbers.get(before[index]) as number)

  const matches: Match[] = []
  for (let stretch = lastStretchOf(oldNumbers, newNumbers); stretch; stretch = stretch.previous) {
    for (let index = stretch.end; index-- > stretch.start; ) {
      matches.push({ from: oldIndexes[index], to: newIndexes[index + stretch.shift] })
    }
  }
  return matches.reverse()
}
