// Times every chosen row in this one process: first the functions with nothing installed, then the methods.
import { groupsOf } from '../data/samples.js'
import { HELD_OUT_SET, TUNING_SETS } from '../data/sets.js'
import { serve } from '../support/process.js'
import { showProgress } from '../support/progress.js'
import { checkResults } from './cases.js'
import { lapsesOf } from './guarantees.js'
import { rows } from './rows/index.js'
import { season } from './season.js'
import { compare, turnsOn } from './timing.js'

const ROUNDS = { warmUp: 6, first: 7, closer: 25 }

const contendersOf = (row, style) => ({ dotscore: row[style] ?? row.function, ...row.peers })

function timeRow(row, contenders, groups, { rounds }) {
  const turns = groups.map(group => turnsOn(row, group))
  for (const turn of turns) compare(contenders, turn, ROUNDS.warmUp)
  const cells = turns.map(turn => compare(contenders, turn, rounds ?? ROUNDS.first))
  if (rounds) return cells

  // The lowest of many brief timings is low partly by chance. So each peer's lowest is timed again, for longer.
  const timedAgain = new Set()
  for (const peer of Object.keys(row.peers)) {
    const ratios = cells.map(cell => cell.ratios[peer])
    const lowest = ratios.indexOf(Math.min(...ratios))
    if (!timedAgain.has(lowest)) cells[lowest] = compare(contenders, turns[lowest], ROUNDS.closer)
    timedAgain.add(lowest)
  }
  return cells
}

function measure(row, style, allGroups, options) {
  const contenders = contendersOf(row, style)
  const groups = allGroups.filter(group => group.kind === row.on)
  for (const group of groups) checkResults(row, contenders, group)
  if (options.smoke) return []
  return timeRow(row, contenders, groups, options).map((cell, index) => {
    const { set, size } = groups[index]
    return { node: process.versions.node, style, set, size, ...cell }
  })
}

await serve(async ({ names, options }) => {
  const groups = [...TUNING_SETS, ...(options.tune ? [] : [HELD_OUT_SET])].flatMap(groupsOf)
  const chosen = rows.filter(row => names.includes(row.name))
  const results = chosen.map(row => ({
    name: row.name,
    lapses: Object.fromEntries(Object.entries(row.peers).map(([peer, call]) => [peer, lapsesOf(row, call)])),
    cells: [],
  }))

  for (const style of options.style ? [options.style] : ['function', 'method']) {
    if (style === 'method') await import('dotscore/install')
    // All the rows, whichever were chosen: they share code, in dotscore and in each peer.
    season(rows, groups, row => Object.values(contendersOf(row, style)))
    globalThis.gc()
    for (const [index, row] of chosen.entries()) {
      if (!row[style]) continue
      showProgress(`speed, Node ${process.versions.node}, ${style}: ${row.name}`)
      try {
        results[index].cells.push(...measure(row, style, groups, options))
      } catch (error) {
        results[index].failure = error.message
      }
    }
  }
  return results
})
