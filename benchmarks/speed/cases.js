import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { countVisits } from './rows/visits.js'

/** The two arguments of a row's calls. */
export const caseOf = (row, sample) => ({
  subject: row.subject ? row.subject(sample) : sample.subject,
  argument: row.argument?.(sample),
})

/** What a call did, in the form in which the row's contenders must agree. */
export function outcomeOf(row, call, sample) {
  const { subject, argument } = caseOf(row, sample)
  // Forgets the visits of earlier calls, which this one's outcome may count.
  countVisits()
  const result = call(subject, argument)
  return row.outcome ? row.outcome(result, subject, argument) : result
}

/** Throws unless each contender agrees with dotscore's function on every sample of a group. */
export function checkResults(row, contenders, group) {
  let samples = group.samples()
  const expected = samples.map(sample => outcomeOf(row, row.function, sample))
  for (const [name, call] of Object.entries(contenders)) {
    if (row.changesSubject) samples = group.samples()
    const wrong = samples.findIndex(
      (sample, index) => !isDeepStrictEqual(outcomeOf(row, call, sample), expected[index]),
    )
    assert.ok(wrong < 0, `${name} and dotscore's function differ on sample ${wrong} of ${group.set}, ${group.size}`)
  }
}
