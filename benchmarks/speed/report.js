import { duration, paragraphs, table } from '../support/markdown.js'
import { geometricMean } from '../support/statistics.js'

const figure = ratio => ratio.toFixed(ratio < 10 ? 2 : 0)
const named = peer => `${figure(peer.ratio)} ${peer.name}`

const lowest = ratios => Math.min(...ratios)

/** A row's peers, fastest first, each with what `summarize` makes of dotscore's ratios to it in all the cells. */
function standing({ name, lapses, cells }, summarize) {
  const peers = Object.keys(lapses)
    .map(peer => ({ name: peer, lapses: lapses[peer], ratio: summarize(cells.map(cell => cell.ratios[peer])) }))
    .sort((a, b) => a.ratio - b.ratio)
  return {
    name,
    lodash: peers.find(peer => peer.name.startsWith('lodash')),
    like: peers.find(peer => !peer.lapses.length),
    unlike: peers.filter(peer => peer.lapses.length),
    fastest: peers[0],
  }
}

function meanOf(peers) {
  const ratios = peers.filter(Boolean).map(peer => peer.ratio)
  return ratios.length ? `**${figure(geometricMean(ratios))}** (${ratios.length} rows)` : '–'
}

const LETTERS = { 'skips symbols': 'S', 'no cycles': 'C', 'fails on `__proto__`': 'P' }

const withLapses = peer => `${named(peer)} (${peer.lapses.map(lapse => LETTERS[lapse]).join('')})`

function mainTable(rows) {
  const cellsOf = ({ name, lodash, like, unlike }) => [
    name,
    lodash ? figure(lodash.ratio) : '–',
    like ? named(like) : '–',
    unlike.map(withLapses).join(', '),
  ]
  const means = ['**geometric mean**', meanOf(rows.map(row => row.lodash)), meanOf(rows.map(row => row.like)), '']
  return table(
    ['call', 'lodash', 'fastest peer with the same guarantees', 'peers that keep fewer'],
    [...rows.map(cellsOf), means],
  )
}

function cellTable({ name, lapses, cells }) {
  const peers = Object.keys(lapses)
  const head = peers.map(peer => (lapses[peer].length ? `${peer} (unlike)` : peer))
  const cellsOf = ({ node, style, set, size, seconds, ratios }) => [
    `Node ${node}, ${style}, ${set}, ${size}`,
    duration(seconds.dotscore),
    ...peers.map(peer => figure(ratios[peer])),
  ]
  return table([name, 'dotscore', ...head], cells.map(cellsOf))
}

export function report(results, { cells }) {
  const timed = results.filter(result => result.cells.length)
  const rows = timed.map(result => standing(result, lowest))
  const typical = timed.map(result => standing(result, geometricMean))
  return paragraphs(
    ...(cells ? timed.map(cellTable) : []),
    mainTable(rows),
    `Beside the fastest peer of each row, whatever it keeps, the mean is ${meanOf(rows.map(row => row.fastest))}. ` +
      `With each row's average in place of its lowest, the table's means are ${meanOf(typical.map(row => row.lodash))} ` +
      `and ${meanOf(typical.map(row => row.like))}.`,
  )
}
