// Compares one call on a large input with ten calls on ten inputs of a tenth of its size. Both sides then touch as much
// memory and keep as many results, so the processor's caches and the garbage collector favour neither.
import { listOf } from '../data/objects.js'
import { costOf } from '../support/cost.js'
import { eachRow } from '../support/each-row.js'
import { serve } from '../support/process.js'
import { interleave } from '../support/statistics.js'
import { rows } from './rows.js'

const SIZE = 2000
const FACTOR = 10
const ROUNDS = 3

/** The cost of one call, as the mean of `calls` calls on separate inputs. */
function costOfCalls(row, { size, calls }) {
  const tasks = listOf(calls, () => row.start(size))
  const { seconds, bytes } = costOf(() => tasks.map(task => task()))
  return { seconds: seconds / calls, bytes: bytes / calls }
}

function measureRow(row, { smoke, rounds = ROUNDS }) {
  const { size = SIZE } = row
  if (smoke) return costOfCalls(row, { size: Math.ceil(size / FACTOR), calls: 1 })
  const sides = [
    { size, calls: FACTOR },
    { size: size * FACTOR, calls: 1 },
  ]
  // The least of the rounds counts, because the first is spent partly on compiling.
  const least = (costs, measure) => Math.min(...costs.map(cost => cost[measure]))
  const [small, large] = interleave(sides, side => costOfCalls(row, side), rounds).map(costs => ({
    seconds: least(costs, 'seconds'),
    bytes: least(costs, 'bytes'),
  }))
  return { small, large }
}

await serve(({ names, options }) =>
  eachRow(measureRow)(
    rows.filter(row => names.includes(row.name)),
    options,
  ),
)
