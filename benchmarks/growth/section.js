import { eachRow } from '../support/each-row.js'
import { duration, megabytes, paragraphs, table } from '../support/markdown.js'
import { runJob } from '../support/process.js'
import { median } from '../support/statistics.js'

export { rows } from './rows.js'

export const name = 'growth'

const STEEPEST_SHOWN = 8
const BASELINE = 'Object.keys, wide'

/** A rise in the heap below this may come from the runtime, and not from the function. */
const NOISE_BYTES = 1e6

function runRows(rows, options, seconds) {
  const job = { names: rows.map(row => row.name), options }
  // With no other thread compiling or collecting garbage, the CPU time of the process belongs to the call.
  return runJob(new URL('worker.js', import.meta.url), job, { flags: ['--single-threaded'], seconds })
}

export function measure(rows, options) {
  try {
    return runRows(rows, options, 600)
  } catch {
    // A row ran out of time or memory. With a process for each row, only that one fails.
    return eachRow(row => runRows([row], options, 30)[0])(rows, options)
  }
}

const tenths = value => Number(value.toFixed(1))
const timeGrowth = ({ small, large }) => tenths(large.seconds / small.seconds)
const heapGrowth = ({ small, large }) => tenths(Math.max(large.bytes, NOISE_BYTES) / Math.max(small.bytes, NOISE_BYTES))
const steepestFirst = results => results.toSorted((a, b) => timeGrowth(b) - timeGrowth(a))

export const figuresOf = results => ({
  growth: {
    rows: results.length,
    median: tenths(median(results.map(timeGrowth))),
    objectKeys: results.filter(result => result.name === BASELINE).map(timeGrowth)[0] ?? null,
    mostHeap: Math.max(...results.map(heapGrowth)),
    steepest: steepestFirst(results)
      .slice(0, STEEPEST_SHOWN)
      .map(result => ({
        name: result.name,
        growth: timeGrowth(result),
        seconds: Number(result.large.seconds.toPrecision(3)),
      })),
  },
})

export const report = ({ growth }) =>
  paragraphs(
    `Over ${growth.rows} rows, ten times the input takes ${growth.median} times the time at the median, and at most ` +
      `${growth.mostHeap} times the memory.`,
    growth.objectKeys && `On one wide object, V8's own \`Object.keys\` already grows ×${growth.objectKeys}.`,
    table(
      ['steepest rows', 'growth', 'time for the large input'],
      growth.steepest.map(row => [row.name, `×${row.growth}`, duration(row.seconds)]),
    ),
  )

export const details = results =>
  table(
    ['call and data', 'growth', 'CPU time', 'peak heap'],
    steepestFirst(results).map(result => [
      result.name,
      `×${timeGrowth(result)}`,
      `${duration(result.small.seconds)} → ${duration(result.large.seconds)}`,
      `${megabytes(result.small.bytes)} → ${megabytes(result.large.bytes)}`,
    ]),
  )
