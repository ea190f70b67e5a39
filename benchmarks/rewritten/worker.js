// Runs under `dotscore/register`, which rewrites the method calls of the rows as it loads them.
import { groupsOf } from '../data/samples.js'
import { HELD_OUT_SET, TUNING_SETS } from '../data/sets.js'
import { checkResults } from '../speed/cases.js'
import { season } from '../speed/season.js'
import { compare, turnsOn } from '../speed/timing.js'
import { serve } from '../support/process.js'
import { showProgress } from '../support/progress.js'
import { rows } from './section.js'

const ROUNDS = { warmUp: 6, timed: 15 }

const contendersOf = row => ({ dotscore: row.method, function: row.function })

function ratiosOf(row, allGroups, { smoke, rounds = ROUNDS.timed }) {
  const contenders = contendersOf(row)
  const groups = allGroups.filter(group => group.kind === row.on)
  for (const group of groups) checkResults(row, contenders, group)
  if (smoke) return []
  const turns = groups.map(group => turnsOn(row, group))
  for (const turn of turns) compare(contenders, turn, ROUNDS.warmUp)
  return turns.map(turn => compare(contenders, turn, rounds).ratios.function)
}

await serve(({ names, options }) => {
  if ('_map' in {}) throw new Error('The methods are installed, so no call would reach the rewrite.')
  const groups = [...TUNING_SETS, ...(options.tune ? [] : [HELD_OUT_SET])].flatMap(groupsOf)
  season(rows, groups, row => Object.values(contendersOf(row)))
  globalThis.gc()
  return rows
    .filter(row => names.includes(row.name))
    .map(row => {
      showProgress(`rewritten, Node ${process.versions.node}: ${row.name}`)
      try {
        return { ratios: ratiosOf(row, groups, options) }
      } catch (error) {
        return { ratios: [], failure: error.message }
      }
    })
})
