function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)]
  return below + (sorted[Math.ceil(place)] - below) * (place % 1)
}

export const median = values => quantile(values, 0.5)

/** The median and the quartiles of `tops[i] / bottoms[i]`. Pairing by round cancels a drift in the machine's speed. */
export function ratioOf(tops, bottoms) {
  const ratios = tops.map((top, round) => top / bottoms[round])
  return { median: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) }
}

/** Samples each subject once a round, each round starting one further on, and gives a list for each subject. */
export function interleave(subjects, sample, { rounds, seconds = 0 }) {
  const samples = subjects.map(() => [])
  const end = performance.now() + seconds * 1000
  for (let round = 0; round < rounds || performance.now() < end; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length
      samples[index].push(sample(subjects[index]))
    }
  }
  return samples
}
