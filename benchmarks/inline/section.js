// Calls that the plugin's `inline` option replaces with code of their own, beside the same code written by hand.
import { AWKWARD_LITERALS } from '../data/awkward.js'
import { loadRows } from '../speed/call-sites.js'
import { onEachNode } from '../speed/each-node.js'
import { formatRatio, rankPeers, rounded, withLowest } from '../speed/ratios.js'
import { table } from '../support/markdown.js'

export { details } from '../speed/ratios.js'

export const name = 'inline'

export const rows = await loadRows([new URL('rows.js', import.meta.url)], AWKWARD_LITERALS)

export const measure = onEachNode(new URL('worker.js', import.meta.url))

function figuresOfRow(result) {
  const peers = rankPeers(result)
  const fastest = peers.find(peer => peer.name !== 'by hand')
  const ratioTo = name => rounded(peers.find(peer => peer.name === name)?.ratio)
  return {
    name: result.name,
    lodash: ratioTo('lodash'),
    fastest: rounded(fastest.ratio),
    fastestPeer: fastest.name,
    lowest: rounded(fastest.lowest),
    byHand: ratioTo('by hand'),
  }
}

export const figuresOf = results => ({ inline: results.map(figuresOfRow) })

export const report = ({ inline }) =>
  table(
    ['call', 'lodash', 'fastest peer', 'written by hand'],
    inline.map(row => [
      row.name,
      formatRatio(row.lodash),
      `${withLowest(row.fastest, row.lowest)} ${row.fastestPeer}`,
      formatRatio(row.byHand),
    ]),
  )
