import { fileURLToPath } from 'node:url'
import { duration, paragraphs, spread, table, verdict } from '../support/markdown.js'
import { runScript } from '../support/process.js'
import { interleave, median, ratioOf } from '../support/statistics.js'

export const name = 'check time'

export const rows = [
  { name: 'TypeScript 5.9', compiler: 'typescript-5', flags: [], rounds: 4 },
  { name: 'TypeScript 5.9, skipLibCheck', compiler: 'typescript-5', flags: ['--skipLibCheck'], rounds: 7 },
  { name: 'TypeScript 7', compiler: 'typescript-7', flags: [], rounds: 7 },
  { name: 'TypeScript 7, skipLibCheck', compiler: 'typescript-7', flags: ['--skipLibCheck'], rounds: 15 },
]

const TARGET = 1.1

export function measure({ compiler, flags, rounds }, { quick }) {
  function secondsToCheck(project) {
    const tsc = new URL(`../node_modules/${compiler}/bin/tsc`, import.meta.url)
    const output = runScript(tsc, [
      '--project',
      fileURLToPath(new URL(project, import.meta.url)),
      '--diagnostics',
      ...flags,
    ])
    return Number(/^Check time: +([\d.]+)s/m.exec(output)[1])
  }
  return interleave(['tsconfig.methods.json', 'tsconfig.json'], secondsToCheck, { rounds: quick ? 1 : rounds })
}

function cells({ row, result }) {
  const ratio = ratioOf(...result)
  return [row.name, ...result.map(median).map(duration), spread(ratio), verdict(ratio.median <= TARGET)]
}

export const report = results =>
  paragraphs(
    '## Check time',
    "The compiler's own figure for a small application on @types/node, React's types and zod, with and without " +
      "dotscore's global types: the median of interleaved rounds, and the ratio's quartiles.",
    table(['compiler', 'with', 'without', 'ratio', `at most ${TARGET}`], results.map(cells)),
  )
