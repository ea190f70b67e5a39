import { eachRow } from '../support/each-row.js'
import { duration, table } from '../support/markdown.js'
import { runScript } from '../support/process.js'
import { interleave, median } from '../support/statistics.js'

export const name = 'load'

export const isExtra = true

export const rows = [
  { name: 'require', script: 'require.cjs' },
  { name: 'import', script: 'import.js' },
]

export const measure = eachRow(({ script }, { smoke }) => {
  const secondsToLoad = specifier => Number(runScript(new URL(script, import.meta.url), [specifier]))
  const [ours, theirs] = interleave(['dotscore/install', 'lodash'], secondsToLoad, smoke ? 1 : 11).map(median)
  return { ours, theirs }
})

export const report = results =>
  table(
    ['time to load by', '`dotscore/install`', 'lodash'],
    results.map(({ name, ours, theirs }) => [name, duration(ours), duration(theirs)]),
  )
