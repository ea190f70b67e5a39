import { eachRow } from '../support/each-row.js'
import { count, megabytes, table } from '../support/markdown.js'
import { runJob } from '../support/process.js'

export const name = 'clone heap'

export const isExtra = true

export const rows = ['payloads', 'wide', 'list', 'deep', 'shared'].map(name => ({ name }))

export const measure = eachRow(({ name }, { smoke }) => {
  const size = smoke ? 10_000 : 200_000
  const peakOf = contender => runJob(new URL('clone-heap-worker.js', import.meta.url), { contender, shape: name, size })
  return { size, ours: peakOf('dotscore'), theirs: peakOf('fast-copy') }
})

export const report = results =>
  table(
    [`peak heap in a deep clone of ${count(results[0].size)} entries`, 'dotscore', 'fast-copy'],
    results.map(({ name, ours, theirs }) => [name, megabytes(ours), megabytes(theirs)]),
  )
