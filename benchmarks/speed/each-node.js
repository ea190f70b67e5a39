import { NODE_VERSIONS } from '../../scripts/node-versions.js'
import { binaryOf, runJob } from '../support/process.js'

/**
 * Makes a section's `measure` from its worker, which runs once for each version of Node and each calling style.
 * A row's result has the `lapses` of each peer, and `cells`: one for each Node, style, set and size, with the
 * `seconds` of each contender's call and the `ratios` of each peer's time to dotscore's.
 */
export const onEachNode =
  (worker, styles = ['function', 'method']) =>
  (rows, options) => {
    const job = { names: rows.map(row => row.name), options }
    // With no other thread compiling or collecting garbage, the CPU time of the process belongs to the calls.
    const flags = options.busy ? ['--single-threaded'] : []
    const chosenStyles = styles.length > 1 && options.style ? [options.style] : styles
    const runs = (options.node ? [options.node] : NODE_VERSIONS).flatMap(version =>
      chosenStyles.map(style => runJob(worker, { ...job, style }, { binary: binaryOf(version), flags, seconds: 1200 })),
    )
    return runs[0].map(({ name, group, lapses }, index) => {
      const results = runs.map(run => run[index])
      const lapsesOf = peer => [...new Set(results.flatMap(result => result.lapses[peer]))]
      return {
        name,
        group,
        failure: results.find(result => result.failure)?.failure,
        lapses: Object.fromEntries(Object.keys(lapses).map(peer => [peer, lapsesOf(peer)])),
        cells: results.flatMap(result => result.cells),
      }
    })
  }
