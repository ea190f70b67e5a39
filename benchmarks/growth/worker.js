// Measures one row, or the plain loop on one shape, at each size.
import { costOf } from '../support/cost.js'
import { serve } from '../support/process.js'
import { plainLoop } from './plain-loop.js'
import { rows } from './rows.js'
import { shapes } from './shapes.js'

const MOST_RUNS = 3
const SECONDS_FOR_REPEATS = 0.6

/** The least time and heap of a few runs. A slow run is not repeated: it has warmed itself up. */
function leastCost({ run, prepare, inPlace }, build) {
  const least = { seconds: Infinity, bytes: Infinity }
  let data = build()
  const other = prepare?.(data, build)
  const end = performance.now() + SECONDS_FOR_REPEATS * 1000
  for (let runs = 0; runs < MOST_RUNS && performance.now() < end; runs++) {
    if (inPlace && runs) data = build()
    const { seconds, bytes } = costOf(() => run(data, other))
    least.seconds = Math.min(least.seconds, seconds)
    least.bytes = Math.min(least.bytes, bytes)
  }
  return least
}

await serve(({ name, shape, sizes }) => {
  const row = name ? rows.find(row => row.name === name) : { run: plainLoop }
  return sizes.map(size => leastCost(row, () => shapes[shape](size, size / sizes.at(-1))))
})
