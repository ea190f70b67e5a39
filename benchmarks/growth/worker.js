// Measures one row at each size.
import { costOf } from '../support/cost.js'
import { serve } from '../support/process.js'
import { rows } from './rows.js'

const MOST_RUNS = 3
const SECONDS_FOR_REPEATS = 0.1

/** The least time and heap of a few runs. A slow run is not repeated: it has warmed itself up. */
function leastCost(row, size) {
  const costs = []
  const end = performance.now() + SECONDS_FOR_REPEATS * 1000
  while (costs.length < MOST_RUNS && performance.now() < end) {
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
