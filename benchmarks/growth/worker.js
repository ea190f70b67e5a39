// Measures one row at each size.
import { costOf } from '../support/cost.js'
import { serve } from '../support/process.js'
import { rows } from './rows.js'

const MOST_RUNS = 5
const SECONDS_FOR_REPEATS = 0.3

/** The least time and heap of a few runs. The first is spent partly on compiling, so there is always a second. */
function leastCost(row, size) {
  const costs = []
  const end = performance.now() + SECONDS_FOR_REPEATS * 1000
  while (costs.length < 2 || (costs.length < MOST_RUNS && performance.now() < end)) {
    const { seconds, bytes } = costOf(row.start(size))
    costs.push({ seconds, bytes })
  }
  const least = measure => Math.min(...costs.map(cost => cost[measure]))
  return { seconds: least('seconds'), bytes: least('bytes') }
}

// The largest first, so that the smaller is not timed in code that is still cold, which would hide growth.
await serve(({ name, sizes }) => {
  const row = rows.find(row => row.name === name)
  return sizes
    .toReversed()
    .map(size => leastCost(row, size))
    .reverse()
})
