// What the rewrite of `dotscore/plugin` costs: each method call of the speed rows, beside its function.
import { NODE_VERSIONS } from '../../scripts/node-versions.js'
import { rows as speedRows } from '../speed/rows/index.js'
import { paragraphs, table } from '../support/markdown.js'
import { binaryOf, runJob } from '../support/process.js'
import { geometricMean } from '../support/statistics.js'

export const name = 'rewritten'

export const rows = speedRows.filter(row => row.method)

/** A row is listed when its rewritten call has less than this share of the function's speed. */
const LISTED_BELOW = 0.9

/** Gives, for each row, its `ratios`: the function's time over the rewritten call's, for each Node, set and size. */
export function measure(chosen, options) {
  const job = { names: chosen.map(row => row.name), options }
  const settings = { flags: ['--import', import.meta.resolve('dotscore/register')], seconds: 600 }
  const runs = (options.node ? [options.node] : NODE_VERSIONS).map(version =>
    runJob(new URL('worker.js', import.meta.url), job, { ...settings, binary: binaryOf(version) }),
  )
  return chosen.map(({ name }, index) => ({
    name,
    failure: runs.find(run => run[index].failure)?.[index].failure,
    ratios: runs.flatMap(run => run[index].ratios),
  }))
}

export function report(results, { cells }) {
  const means = results.map(({ name, ratios }) => ({ name, ratio: geometricMean(ratios) }))
  const listed = means.filter(({ ratio }) => cells || ratio < LISTED_BELOW).sort((a, b) => a.ratio - b.ratio)
  const mean = geometricMean(means.map(({ ratio }) => ratio)).toFixed(2)
  const summary = `A rewritten call runs at **${mean}** of its function's speed, as the geometric mean of ${means.length} rows.`
  if (!listed.length) return `${summary} None is below ${LISTED_BELOW}.`
  const lines = listed.map(({ name, ratio }) => [name, ratio.toFixed(2)])
  return paragraphs(summary, table([cells ? 'call' : `calls below ${LISTED_BELOW}`, 'share of the speed'], lines))
}
