// Calls every contender from other places before any is timed, as an application would have.
import { awkwardSamples } from '../data/awkward.js'
import { caseOf } from './cases.js'

/** A row or a contender may throw on data that is not meant for it. V8 has recorded that data all the same. */
function ignoringErrors(act) {
  try {
    return act()
  } catch {
    return undefined
  }
}

function callOnAll(row, calls, samples) {
  for (const sample of samples) {
    const { subject, argument } = ignoringErrors(() => caseOf(row, sample)) ?? sample
    for (const call of calls) ignoringErrors(() => call(subject, argument))
  }
}

/**
 * `copies` are copies of the rows that are never timed, and `callsOf(row)` returns a row's contenders. Each copy is
 * called on data of every set and size. Unless `tidy` is set, the last one also gets the awkward objects, and data of
 * the wrong kind.
 */
export function season(copies, groups, callsOf, { tidy }) {
  for (const rows of copies) {
    const isAwkward = !tidy && rows === copies.at(-1)
    const samplesFor = kind => [
      ...groups.filter(group => isAwkward || group.kind === kind).flatMap(group => group.samples(1)),
      ...(isAwkward ? awkwardSamples() : []),
    ]
    const shared = {}
    for (const row of rows) {
      shared[row.on] ??= samplesFor(row.on)
      if (row.changesSubject) for (const call of callsOf(row)) callOnAll(row, [call], samplesFor(row.on))
      else callOnAll(row, callsOf(row), shared[row.on])
    }
  }
}
