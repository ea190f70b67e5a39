/** A place in the old list and a place in the new one that hold the same item. */
export interface Match {
  from: number
  to: number
}

/** Neighbouring items that both lists have: from `start` to `end` in the old one, and `shift` places later in the new. */
interface Stretch {
  start: number
  end: number
  shift: number
  previous: Stretch | undefined
}

/** The work that the search may take for each item. It is enough for any two lists of this length. */
const STEPS_PER_ITEM = 64

/**
 * The last stretch of a longest common subsequence, or nothing once the work allowed is spent. This is the O(NP) search
 * of Wu, Manber, Myers and Miller, whose first round settles any number of insertions alone, or of removals alone.
 */
function lastStretchOf(before: number[], after: number[]): Stretch | undefined {
  const growth = after.length - before.length
  const size = before.length + after.length
  // For each shift: how far into the old list it has come, and by which stretches. The slots start at the least shift.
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

/** As many items as two lists have in the same order, or none if they differ so much that the search gives up. */
export function commonItems(before: unknown[], after: unknown[]): Match[] {
  // An item that only one list has cannot match. Leaving those out makes most real edits free, however many they are.
  const numbers = new Map(before.map((item, index) => [item, index]))
  const newPlaces = [...after.keys()].filter(index => numbers.has(after[index]))
  const newNumbers = newPlaces.map(index => numbers.get(after[index]) as number)
  const kept = new Set(newNumbers)
  const oldPlaces = [...before.keys()].filter(index => kept.has(numbers.get(before[index]) as number))
  const oldNumbers = oldPlaces.map(index => numbers.get(before[index]) as number)

  const matches: Match[] = []
  for (let stretch = lastStretchOf(oldNumbers, newNumbers); stretch; stretch = stretch.previous) {
    for (let index = stretch.end; index-- > stretch.start; ) {
      matches.push({ from: oldPlaces[index], to: newPlaces[index + stretch.shift] })
    }
  }
  return matches.reverse()
}
