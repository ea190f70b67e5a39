import { eachRow } from '../support/each-row.js'
import { duration, megabytes, paragraphs, table } from '../support/markdown.js'
import { runJob } from '../support/process.js'
import { median } from '../support/statistics.js'

export { rows } from './rows.js'

export const name = 'growth'

export const isSlow = true

const SIZE = 2000
const STEEPEST_SHOWN = 5

/** Below this, a rise in the heap is as much the runtime's as the function's. */
const NOISE_BYTES = 1e6

// With no other thread compiling or collecting, the process's CPU time is the call's own.
const SETTINGS = { flags: ['--single-threaded'], seconds: 30 }

export const measure = eachRow(({ name, size = SIZE }, { smoke }) => {
  const sizes = smoke ? [Math.ceil(size / 10)] : [size, size * 10]
  return { sizes, costs: runJob(new URL('worker.js', import.meta.url), { name, sizes }, SETTINGS) }
})

const timeGrowth = ({ costs: [small, large] }) => large.seconds / small.seconds
const heapGrowth = ({ costs: [small, large] }) =>
  Math.max(large.bytes, NOISE_BYTES) / Math.max(small.bytes, NOISE_BYTES)
const times = growth => `×${growth.toFixed(1)}`

const cellsOf = result => [
  result.name,
  result.costs.map(({ seconds }) => duration(seconds)).join(' → '),
  times(timeGrowth(result)),
  result.costs.map(({ bytes }) => megabytes(bytes)).join(' → '),
]

export function report(results, { cells }) {
  const steepest = results.toSorted((a, b) => timeGrowth(b) - timeGrowth(a))
  return paragraphs(
    `Over ${results.length} rows, ten times the input takes ${times(median(results.map(timeGrowth)))} the time at ` +
      `the median, and at most ${times(Math.max(...results.map(heapGrowth)))} the heap. The steepest in time:`,
    table(
      ['row', 'CPU time', 'growth', 'peak heap'],
      steepest.slice(0, cells ? Infinity : STEEPEST_SHOWN).map(cellsOf),
    ),
  )
}
