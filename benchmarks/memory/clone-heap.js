import { count, megabytes, paragraphs, table, verdict } from '../support/markdown.js'
import { runJob } from '../support/process.js'

export const name = 'clone heap'

export const rows = ['payloads', 'wide', 'list', 'deep', 'shared'].map(name => ({ name }))

export function measure(row, { quick }) {
  const size = quick ? 10_000 : 1_000_000
  const peakOf = contender =>
    runJob(new URL('clone-heap-worker.js', import.meta.url), { contender, shape: row.name, size })
  return { size, ours: peakOf('dotscore'), theirs: peakOf('fast-copy') }
}

export const report = results =>
  paragraphs(
    '## Peak heap of a deep clone',
    `The rise of the heap, garbage included, in cloning about ${count(results[0].result.size)} entries in a new process.`,
    table(
      ['data', 'dotscore', 'fast-copy', 'ratio', 'at most 1'],
      results.map(({ row, result: { ours, theirs } }) => [
        row.name,
        megabytes(ours),
        megabytes(theirs),
        (ours / theirs).toFixed(2),
        verdict(ours <= theirs),
      ]),
    ),
  )
