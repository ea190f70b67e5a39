import { duration, paragraphs, spread, table, verdict } from '../support/markdown.js'
import { runScript } from '../support/process.js'
import { interleave, median, ratioOf } from '../support/statistics.js'

export const name = 'load'

export const rows = [
  { name: 'require', script: 'require.cjs' },
  { name: 'import', script: 'import.js' },
]

const TARGET = 0.5

export function measure({ script }, { quick }) {
  const secondsToLoad = specifier => Number(runScript(new URL(script, import.meta.url), [specifier]))
  return interleave(['dotscore/install', 'lodash'], secondsToLoad, { rounds: quick ? 2 : 25 })
}

function cells({ row, result }) {
  const ratio = ratioOf(...result)
  return [row.name, ...result.map(median).map(duration), spread(ratio), verdict(ratio.median <= TARGET)]
}

export const report = results =>
  paragraphs(
    '## Load time',
    "In new processes, without Node's own start: the median of interleaved rounds, and the ratio's quartiles.",
    table(['by', 'dotscore/install', 'lodash', 'ratio', `at most ${TARGET}`], results.map(cells)),
  )
