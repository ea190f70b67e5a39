// Times rows in this process. The workers of the speed, inline and rewritten sections all use it.
import { AWKWARD_LITERALS } from '../data/awkward.js'
import { loadSet } from '../data/samples.js'
import { HELD_OUT_SET, TUNING_SETS } from '../data/sets.js'
import { showProgress } from '../support/progress.js'
import { loadRows } from './call-sites.js'
import { checkResults } from './cases.js'
import { lapsesOf, PROBE_LITERALS } from './guarantees.js'
import { season } from './season.js'
import { prepareCell } from './timing.js'

/** Each contender gets this many short runs before a row is timed, however few cells the row has. */
const WARM_UPS = 45
const ROUNDS = 5

const rowNamed = (rows, name) => rows.find(row => row.name === name)

/** Returns a row's cells: one for each set and size. Each set has its own copy of the row. */
function timeRow(name, sets, contendersOf, options) {
  const { smoke, rounds = ROUNDS } = options
  const cells = sets.flatMap(({ rows, groups }) => {
    const row = rowNamed(rows, name)
    const contenders = contendersOf(row)
    const fitting = groups.filter(group => group.kind === row.on)
    for (const group of fitting) checkResults(row, contenders, group)
    return smoke ? [] : fitting.map(group => ({ group, ...prepareCell(row, contenders, group, options) }))
  })
  for (let run = 0; cells.length && run < WARM_UPS; run++) cells[run % cells.length].warmUp()
  return cells.map(({ group: { set, size }, compare }) => ({ set, size, ...compare(rounds) }))
}

/**
 * Times the named rows in one calling style, and returns a result for each. `files` hold the section's rows,
 * `rewrite(code, file)` is what the plugin does to them, if anything, and `peersOf(row)` returns the calls to compare with.
 */
export async function measureRows({ names, style, options }, { files, rewrite, peersOf = row => row.peers }) {
  const load = literals => loadRows(files, literals, rewrite)
  const loadAll = list => Promise.all(list.map(async set => ({ ...set, rows: await load(set.literals) })))
  const sets = [...TUNING_SETS, ...(options.tune ? [] : [HELD_OUT_SET])].map(loadSet)
  const otherPlaces = await Promise.all(
    [...sets.map(set => set.literals), AWKWARD_LITERALS, AWKWARD_LITERALS].map(load),
  )
  const probed = await load(PROBE_LITERALS)

  const results = names.map(name => {
    const row = rowNamed(probed, name)
    const lapses = Object.entries(peersOf(row)).map(([peer, call]) => [peer, lapsesOf(row, call)])
    return { name, group: row.group, lapses: Object.fromEntries(lapses), cells: [] }
  })

  const contendersOf = row => ({ dotscore: row[style] ?? row.function, ...peersOf(row) })
  // Every row is seasoned, whichever were chosen, because they share code in dotscore and in each peer.
  season(
    otherPlaces,
    sets.flatMap(set => set.groups),
    row => Object.values(contendersOf(row)),
    options,
  )
  const timed = await loadAll(sets)
  globalThis.gc()
  for (const result of results.filter(({ name }) => rowNamed(probed, name)[style])) {
    const node = process.versions.node
    showProgress(`Node ${node}, ${style}: ${result.name}`)
    try {
      result.cells.push(...timeRow(result.name, timed, contendersOf, options).map(cell => ({ node, style, ...cell })))
    } catch (error) {
      result.failure = error.message
    }
  }
  return results
}
