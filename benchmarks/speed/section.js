import { duration, paragraphs, spread, table, verdict } from '../support/markdown.js'
import { runJob } from '../support/process.js'
import { median, ratioOf } from '../support/statistics.js'

export { rows } from './rows/index.js'

export const name = 'speed'

const RUNS = ['fresh', 'seasoned'].flatMap(state => ['function', 'method'].map(style => ({ state, style })))

const leastBy = (list, measure) => list.toSorted((a, b) => measure(a) - measure(b))[0]

/** Gives an entry for each of `RUNS`: undefined where the row has no such run. */
export function measure(row, { quick }) {
  return RUNS.map(({ state, style }) => {
    if (!row[style] || (row.freshOnly && state !== 'fresh')) return undefined
    const samples = runJob(new URL('worker.js', import.meta.url), { name: row.name, state, style, quick })
    const fastest = leastBy(Object.keys(row.peers), peer => median(samples[peer]))
    return { samples, fastest, ratio: ratioOf(samples[fastest], samples.dotscore) }
  })
}

function ratioCells({ row, result }) {
  const { ratio, fastest } = leastBy(result.filter(Boolean), run => run.ratio.median)
  // Rounded down, so that a figure which reads as the target has met it.
  const figure = (Math.floor(ratio.median * 100) / 100).toFixed(2)
  const target = row.target ? `${row.target}: ${verdict(ratio.median >= row.target)}` : 'none'
  return [row.name, `**${figure}**`, target, fastest, ...result.map(run => (run ? spread(run.ratio) : '–'))]
}

function timeCells({ row, result }) {
  const timesOf = ({ samples }) =>
    Object.entries(samples)
      .sort(([, a], [, b]) => median(a) - median(b))
      .map(([contender, seconds]) => `${contender} ${duration(median(seconds))}`)
      .join(', ')
  const runs = result.filter((_, index) => RUNS[index].style === 'function')
  return [row.name, ...runs.map(run => (run ? timesOf(run) : '–'))]
}

export const report = results =>
  paragraphs(
    '## Speed',
    "As multiples of the fastest peer's speed: the median of interleaved rounds, with its quartiles. Each of the " +
      "last four columns is a process of its own, and a row's figure is the lowest of them.",
    table(
      ['row', 'figure', 'target', 'fastest peer', ...RUNS.map(({ state, style }) => `${state}, ${style}`)],
      results.map(ratioCells),
    ),
    'The time of one call, with no methods installed:',
    table(['row', 'fresh', 'seasoned'], results.map(timeCells)),
  )
