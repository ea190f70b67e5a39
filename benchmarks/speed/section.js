import { NODE_VERSIONS } from '../../scripts/node-versions.js'
import { binaryOf, runJob } from '../support/process.js'

export { report } from './report.js'
export { rows } from './rows/index.js'

export const name = 'speed'

/**
 * Gives, for each row, the `lapses` of each peer and its `cells`: one for each Node, style, set and size, with the
 * `seconds` of each contender's call and the `ratios` of each peer's time to dotscore's.
 */
export function measure(rows, options) {
  const job = { names: rows.map(row => row.name), options }
  const runs = (options.node ? [options.node] : NODE_VERSIONS).map(version =>
    runJob(new URL('worker.js', import.meta.url), job, { binary: binaryOf(version), seconds: 1200 }),
  )
  return rows.map(({ name }, index) => {
    const results = runs.map(run => run[index])
    const lapsesOf = peer => [...new Set(results.flatMap(result => result.lapses[peer]))]
    return {
      name,
      failure: results.find(result => result.failure)?.failure,
      lapses: Object.fromEntries(Object.keys(results[0].lapses).map(peer => [peer, lapsesOf(peer)])),
      cells: results.flatMap(result => result.cells),
    }
  })
}
