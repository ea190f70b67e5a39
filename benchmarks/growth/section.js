import { count, duration, megabytes, paragraphs, table } from '../support/markdown.js'
import { runJob } from '../support/process.js'

export { rows } from './rows.js'

export const name = 'growth'

/** At ten times the size, quadratic work grows ten times more than linear work. This is the midpoint, as a ratio. */
const STEEP = Math.sqrt(10)

/** Below this, a rise in the heap is as much the runtime's as the function's. */
const NOISE_BYTES = 1e6

const loops = new Map()

export function measure({ name, shape }, { quick }) {
  const sizes = quick ? [1000, 10_000] : [100_000, 1_000_000]
  const costsOf = job => runJob(new URL('worker.js', import.meta.url), { ...job, shape, sizes })
  if (!loops.has(shape)) loops.set(shape, costsOf({}))
  return { sizes, costs: costsOf({ name }), loop: loops.get(shape) }
}

const timeGrowth = ([small, large]) => large.seconds / small.seconds
const heapGrowth = ([small, large]) => Math.max(large.bytes, NOISE_BYTES) / Math.max(small.bytes, NOISE_BYTES)
const times = growth => `×${growth.toFixed(1)}`

function cells({ row, result: { costs, loop } }) {
  const isSteep = growthOf => growthOf(costs) > STEEP * (row.isConstant ? 1 : Math.max(growthOf(loop), 10))
  const expected = row.isConstant ? 'constant' : 'linear'
  return [
    row.name,
    costs.map(({ seconds }) => duration(seconds)).join(' → '),
    times(timeGrowth(costs)),
    times(timeGrowth(loop)),
    costs.map(({ bytes }) => megabytes(bytes)).join(' → '),
    times(heapGrowth(costs)),
    times(heapGrowth(loop)),
    isSteep(timeGrowth) || isSteep(heapGrowth) ? `**steeper than ${expected}**` : expected,
  ]
}

export const report = results =>
  paragraphs(
    '## Growth',
    `From ${results[0].result.sizes.map(count).join(' to ')} entries, beside a plain loop that copies the same data. ` +
      'Deep data grows from 99 to 990 levels. Peak heap is the rise over the data itself, garbage included, and ' +
      `counts as at least 1 MB. A row is steeper than linear when it grows ${STEEP.toFixed(1)} times more than both ` +
      'the size and the loop.',
    table(['row', 'time', 'growth', "loop's", 'peak heap', 'growth', "loop's", 'verdict'], results.map(cells)),
  )
