// Uses every contender as an application would have, before any is timed.
import { awkwardSamples } from '../data/awkward.js'
import { caseOf } from './cases.js'

/** V8 records what a function meets only after its first few calls. */
const PASSES = 2

/** An application passes many callbacks to each function, so V8 cannot inline the one that a row passes. */
const DISGUISES = [fn => fn, fn => fn.bind(null), fn => (first, second) => fn(first, second), fn => new Proxy(fn, {})]

/** Disguises an argument that is a callback, or a record of them. */
function disguised(argument, disguise) {
  const isFunction = value => typeof value === 'function'
  if (isFunction(argument)) return disguise(argument)
  if (argument?.constructor !== Object || !Object.values(argument).some(isFunction)) return argument
  const entries = Object.entries(argument).map(([key, value]) => [key, isFunction(value) ? disguise(value) : value])
  return Object.fromEntries(entries)
}

/** A row or a contender may refuse data that is not meant for it. It has met that data all the same. */
function unlessRefused(act) {
  try {
    return act()
  } catch {
    return undefined
  }
}

function meet(row, calls, samples) {
  for (const [index, sample] of samples.entries()) {
    const { subject, argument } = unlessRefused(() => caseOf(row, sample)) ?? sample
    const passed = disguised(argument, DISGUISES[index % DISGUISES.length])
    for (const call of calls) unlessRefused(() => call(subject, passed))
  }
}

/** `callsOf(row)` gives a row's contenders. Each meets data of every set, kind and size, and the awkward objects. */
export function season(rows, groups, callsOf) {
  const someSamples = () => [...groups.flatMap(group => group.samples(1)), ...awkwardSamples()]
  const shared = someSamples()
  for (let pass = 0; pass < PASSES; pass++) {
    for (const row of rows) {
      if (row.changesSubject) for (const call of callsOf(row)) meet(row, [call], someSamples())
      else meet(row, callsOf(row), shared)
    }
  }
}
