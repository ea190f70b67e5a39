export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const geometricMean = values => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** The median of `tops[i] / bottoms[i]`. Pairing by round cancels a drift in the machine's speed. */
export const ratioOf = (tops, bottoms) => median(tops.map((top, round) => top / bottoms[round]))

/** Samples each subject once a round, each round starting one further on, and returns a list for each subject. */
export function interleave(subjects, sample, rounds) {
  const samples = subjects.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length
      samples[index].push(sample(subjects[index]))
    }
  }
  return samples
}
