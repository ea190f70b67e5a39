import { AWKWARD_LITERALS } from '../data/awkward.js'
import { paragraphs, table } from '../support/markdown.js'
import { geometricMean } from '../support/statistics.js'
import { loadRows } from './call-sites.js'
import { onEachNode } from './each-node.js'
import { formatRatio, rankPeers, rounded, withLowest } from './ratios.js'
import { files } from './rows/index.js'

export { details } from './ratios.js'

export const name = 'speed'

export const rows = await loadRows(files, AWKWARD_LITERALS)

export const measure = onEachNode(new URL('worker.js', import.meta.url))

const EVERYDAY_GROUPS = ['records', 'lists', 'paths', 'copying', 'comparing']
const GROUPS = [...EVERYDAY_GROUPS, 'nested', 'values', 'flow', 'rules', 'observing', 'numbers']

/** `fastest` and `lowest` are beside the fastest peer with the same guarantees. `faster` beats it, but keeps fewer. */
function figuresOfRow(result) {
  const peers = rankPeers(result)
  const lodash = peers.find(peer => peer.name.startsWith('lodash'))
  const fastest = peers.find(peer => !peer.lapses.length)
  const faster = peers[0] === fastest ? undefined : peers[0]
  return {
    name: result.name,
    group: result.group,
    lodash: rounded(lodash?.ratio),
    lodashLowest: rounded(lodash?.lowest),
    fastest: rounded(fastest?.ratio),
    fastestPeer: fastest?.name ?? null,
    lowest: rounded(fastest?.lowest),
    faster: rounded(faster?.ratio),
    fasterPeer: faster ? `${faster.name} (${faster.lapses.join('')})` : null,
  }
}

function meansOf(name, figures) {
  const meanOf = ratioOf => {
    const ratios = figures.map(ratioOf).filter(ratio => ratio !== null)
    return ratios.length ? rounded(geometricMean(ratios)) : null
  }
  return {
    name,
    rows: figures.length,
    lodash: meanOf(row => row.lodash),
    fastest: meanOf(row => row.fastest),
    fastestOfAll: meanOf(row => row.faster ?? row.fastest),
  }
}

export function figuresOf(results) {
  const timed = results.filter(result => result.cells.length)
  const speed = timed.map(figuresOfRow).sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group))
  const everyday = timed.filter(result => EVERYDAY_GROUPS.includes(result.group))
  const nodes = [...new Set(everyday.flatMap(result => result.cells.map(cell => cell.node)))]
  const onNode = node => everyday.map(result => ({ ...result, cells: result.cells.filter(cell => cell.node === node) }))
  const means = [
    meansOf('records, lists, paths, copying and comparing', everyday.map(figuresOfRow)),
    ...nodes.map(node => meansOf(`the same, on Node ${node} alone`, onNode(node).map(figuresOfRow))),
    // One number helper is dozens of times faster than its peers, and would lift the mean by itself.
    meansOf(
      'all but the number helpers',
      speed.filter(row => row.group !== 'numbers'),
    ),
  ]
  return { means, speed }
}

export function report({ means, speed }) {
  const meanCells = mean => [mean.name, mean.rows, ...[mean.lodash, mean.fastest, mean.fastestOfAll].map(formatRatio)]
  const rowCells = (row, index) => [
    row.group === speed[index - 1]?.group ? '' : `**${row.group}**`,
    row.name,
    withLowest(row.lodash, row.lodashLowest),
    `${withLowest(row.fastest, row.lowest)} ${row.fastestPeer ?? ''}`.trim(),
    row.fasterPeer ? `${formatRatio(row.faster)} ${row.fasterPeer}` : '',
  ]
  const peers = ['lodash', 'fastest peer with the same guarantees']
  return paragraphs(
    table(['geometric mean of', 'rows', ...peers, 'fastest peer of all'], means.map(meanCells)),
    table(['group', 'call', ...peers, 'fastest peer, if it has fewer'], speed.map(rowCells)),
  )
}
