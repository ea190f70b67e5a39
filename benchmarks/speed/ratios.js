// A ratio is dotscore's speed as a multiple of a peer's, so above 1 dotscore is faster.
import { duration, table } from '../support/markdown.js'
import { geometricMean } from '../support/statistics.js'

export const rounded = ratio => (ratio === undefined ? null : Number(ratio.toPrecision(3)))

export const formatRatio = ratio => (ratio === null ? '–' : ratio.toFixed(ratio < 10 ? 2 : 0))

export const withLowest = (ratio, lowest) => (ratio === null ? '–' : `${formatRatio(ratio)} (${formatRatio(lowest)})`)

/** The geometric mean of the cells for the slower calling style, and the lowest cell of either style. */
function ratioTo(peer, cells) {
  const styles = [...new Set(cells.map(cell => cell.style))]
  const meanOf = style => geometricMean(cells.filter(cell => cell.style === style).map(cell => cell.ratios[peer]))
  return { ratio: Math.min(...styles.map(meanOf)), lowest: Math.min(...cells.map(cell => cell.ratios[peer])) }
}

/** Returns a row's peers, fastest first, each with its `name`, `lapses`, `ratio` and `lowest`. */
export const rankPeers = ({ lapses, cells }) =>
  Object.keys(lapses)
    .map(name => ({ name, lapses: lapses[name], ...ratioTo(name, cells) }))
    .sort((a, b) => a.ratio - b.ratio)

function cellTable({ name, lapses, cells }) {
  const peers = Object.keys(lapses)
  const head = peers.map(peer => (lapses[peer].length ? `${peer} (${lapses[peer].join('')})` : peer))
  const cellsOf = ({ node, style, set, size, seconds, ratios }) => [
    `Node ${node}, ${style}, ${set}, ${size}`,
    duration(seconds.dotscore),
    ...peers.map(peer => formatRatio(ratios[peer])),
  ]
  return table([name, 'dotscore', ...head], cells.map(cellsOf))
}

/** A table for each row, with every cell. */
export const details = results => results.map(cellTable).join('\n\n')
