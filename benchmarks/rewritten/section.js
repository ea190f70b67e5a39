// What the plugin costs without `inline`: each method call of the speed rows, rewritten, beside its function.
import { onEachNode } from '../speed/each-node.js'
import { formatRatio, rankPeers } from '../speed/ratios.js'
import { rows as speedRows } from '../speed/section.js'
import { paragraphs, table } from '../support/markdown.js'
import { geometricMean } from '../support/statistics.js'

export { details } from '../speed/ratios.js'

export const name = 'rewritten'

export const isExtra = true

export const rows = speedRows.filter(row => row.method)

export const measure = onEachNode(new URL('worker.js', import.meta.url), ['method'])

export function report(results) {
  const means = results.map(result => ({ name: result.name, ratio: rankPeers(result)[0].ratio }))
  const mean = formatRatio(geometricMean(means.map(({ ratio }) => ratio)))
  return paragraphs(
    `A rewritten call runs at **${mean}** of its function's speed, as the geometric mean of ${means.length} rows.`,
    table(
      ['call', 'share of the speed'],
      means.sort((a, b) => a.ratio - b.ratio).map(({ name, ratio }) => [name, formatRatio(ratio)]),
    ),
  )
}
