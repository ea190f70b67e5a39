// Draws the benchmark's figures as bars, in plain HTML. The styles are in .vitepress/theme/speed-chart.css.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../scripts/project.js'

/** The comment that opens the table of speeds in docs/performance.md. The chart goes above the table. */
const MARKER = '<!-- speed -->'

/** The scale is logarithmic, so that "twice as fast" and "half as fast" are bars of the same length. */
const TICKS = [0.25, 0.5, 1, 2, 4, 8]

const escapeHtml = text => text.replace(/[&<>"]/g, character => `&#${character.charCodeAt(0)};`)

/** Where a ratio lies on the scale, from 0 to 100. A bar that would go beyond the scale stops at its end. */
function positionOf(ratio) {
  const share = Math.log(ratio / TICKS[0]) / Math.log(TICKS.at(-1) / TICKS[0])
  return Math.min(Math.max(share, 0), 1) * 100
}

function bar(series, ratio, peer) {
  if (ratio == null) return ''
  const [start, end] = [positionOf(1), positionOf(ratio)].sort((a, b) => a - b)
  const style = `left: ${start.toFixed(1)}%; width: ${(end - start).toFixed(1)}%`
  const label = `${ratio.toFixed(2)}× ${escapeHtml(peer)}`
  return `<div class="bar ${series}"><span class="track"><i style="${style}"></i></span><span class="figure">${label}</span></div>`
}

function row({ name, lodash, fastest, fastestPeer }) {
  const bars = bar('lodash', lodash, 'lodash') + bar('fastest', fastest, fastestPeer)
  return bars && `<div class="row"><span class="name">${escapeHtml(name)}</span><div>${bars}</div></div>`
}

function group(title, rows) {
  const ticks = TICKS.map(tick => `<span style="left: ${positionOf(tick)}%">${tick}×</span>`).join('')
  const axis = `<div class="bar" aria-hidden="true"><span class="ticks">${ticks}</span></div>`
  return `<div class="row axis"><strong>${escapeHtml(title)}</strong>${axis}</div>${rows.map(row).join('')}`
}

/** The text of docs/performance.md, with a chart of docs/figures.json. */
export function withSpeedChart(page) {
  if (!page.includes(MARKER)) throw new Error(`docs/performance.md has no ${MARKER}, so the chart has no place`)
  const { speed } = JSON.parse(readFileSync(join(root, 'docs/figures.json'), 'utf8'))
  const titles = [...new Set(speed.map(figure => figure.group))]
  const chart = [
    `<figure class="speed-chart" style="--equal: ${positionOf(1)}%" v-pre>`,
    '<figcaption>The speed of dotscore as a multiple of <span class="key lodash">lodash</span> and of',
    '<span class="key fastest">the fastest peer with the same guarantees</span>.',
    'A bar to the right of 1× means that dotscore is faster.</figcaption>',
    ...titles.map(title =>
      group(
        title,
        speed.filter(figure => figure.group === title),
      ),
    ),
    '</figure>',
  ]
  return page.replace(MARKER, () => `${chart.join('\n')}\n\n${MARKER}`)
}
