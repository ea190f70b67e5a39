import { interleave, median, ratioOf } from '../support/statistics.js'
import { caseOf } from './cases.js'

// Many short turns, because whatever else the machine does then spoils few of them, and a median passes those over.
const TURN_MILLISECONDS = 0.5

/** Each result is stored here, so that V8 cannot skip the work that makes it. */
export const sink = { result: undefined }

/** The one loop that times everybody. It has seen hundreds of calls, so V8 inlines none of them into it. */
function pass(call, subjects, argumentList) {
  for (let index = 0; index < subjects.length; index++) sink.result = call(subjects[index], argumentList[index])
}

/** Gives `turn(call)`, which runs a contender on a group for a moment, and gives its seconds for each call. */
export function turnsOn(row, group) {
  const cases = group.samples().map(sample => caseOf(row, sample))
  const subjects = cases.map(({ subject }) => subject)
  const argumentList = cases.map(({ argument }) => argument)
  const usesUpSubject = row.changesSubject === 'once'
  const subjectsForPass = usesUpSubject ? group.subjectsAnew : () => subjects
  const passesInTurn = new Map()

  return call => {
    const inputs = Array.from({ length: passesInTurn.get(call) ?? 1 }, subjectsForPass)
    const start = performance.now()
    for (const input of inputs) pass(call, input, argumentList)
    const milliseconds = (performance.now() - start) / inputs.length
    // New subjects take far longer to make than to use, so a turn has one pass over those.
    if (!usesUpSubject) passesInTurn.set(call, Math.ceil(TURN_MILLISECONDS / milliseconds))
    return milliseconds / 1000 / cases.length
  }
}

/** Gives the seconds of each contender's call, and each peer's time as a multiple of dotscore's. */
export function compare(contenders, turn, rounds) {
  const names = Object.keys(contenders)
  const times = interleave(Object.values(contenders), turn, rounds)
  const ours = times[names.indexOf('dotscore')]
  const byName = measure => Object.fromEntries(names.map((name, index) => [name, measure(times[index])]))
  const { dotscore, ...ratios } = byName(theirs => ratioOf(theirs, ours))
  return { seconds: byName(median), ratios }
}
