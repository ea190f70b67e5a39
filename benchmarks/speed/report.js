import { duration, paragraphs, table } from '../support/markdown.js'
import { geometricMean } from '../support/statistics.js'

const figure = ratio => ratio.toFixed(ratio < 10 ? 2 : 0)
const named = peer => `${figure(peer.ratio)} ${peer.name}`

/** A row's peers, fastest first, each with dotscore's lowest ratio to it in any cell. */
function standing({ name, lapses, cells }) {
  const lowest = peer => Math.min(...cells.map(cell => cell.ratios[peer]))
  const peers = Object.keys(lapses)
    .map(peer => ({ name: peer, lapses: lapses[peer], ratio: lowest(peer) }))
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

function mainTable(rows) {
  const cellsOf = ({ name, lodash, like }) => [name, lodash ? figure(lodash.ratio) : '–', like ? named(like) : '–']
  const means = ['**geometric mean**', meanOf(rows.map(row => row.lodash)), meanOf(rows.map(row => row.like))]
  return table(['call', 'lodash', 'fastest peer with the same guarantees'], [...rows.map(cellsOf), means])
}

function unlikeTable(rows) {
  function cellsOf({ name, unlike }) {
    const reasonOf = peer => peer.lapses.join(', ')
    const peersWith = reason => unlike.filter(peer => reasonOf(peer) === reason).map(named)
    const reasons = [...new Set(unlike.map(reasonOf))]
    return [name, reasons.map(reason => `${peersWith(reason).join(', ')}: ${reason}`).join('; ')]
  }
  return table(['call', 'peers that keep fewer guarantees'], rows.filter(row => row.unlike.length).map(cellsOf))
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
  const rows = timed.map(standing)
  return paragraphs(
    ...(cells ? timed.map(cellTable) : []),
    mainTable(rows),
    `Beside the fastest peer of each row, whatever it keeps, the mean is ${meanOf(rows.map(row => row.fastest))}.`,
    unlikeTable(rows),
  )
}
