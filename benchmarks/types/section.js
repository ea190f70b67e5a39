import { fileURLToPath } from 'node:url'
import { eachRow } from '../support/each-row.js'
import { duration, table } from '../support/markdown.js'
import { runScript } from '../support/process.js'
import { interleave, median } from '../support/statistics.js'

export const name = 'check time'

export const rows = [
  { name: 'TypeScript 5.9, skipLibCheck', compiler: 'typescript-5', flags: ['--skipLibCheck'], rounds: 3 },
  { name: 'TypeScript 7', compiler: 'typescript-7', flags: [], rounds: 3 },
  { name: 'TypeScript 7, skipLibCheck', compiler: 'typescript-7', flags: ['--skipLibCheck'], rounds: 5 },
]

const PROJECTS = ['tsconfig.methods.json', 'tsconfig.json'].map(file => fileURLToPath(new URL(file, import.meta.url)))

export const measure = eachRow(({ compiler, flags, rounds }, { smoke }) => {
  function secondsToCheck(project) {
    const tsc = new URL(`../node_modules/${compiler}/bin/tsc`, import.meta.url)
    const output = runScript(tsc, ['--project', project, '--diagnostics', ...flags])
    return Number(/^Check time: +([\d.]+)s/m.exec(output)[1])
  }
  const [withTypes, without] = interleave(PROJECTS, secondsToCheck, smoke ? 1 : rounds).map(median)
  return { withTypes, without }
})

export const report = results =>
  table(
    ['time to check by', 'with the global types', 'without'],
    results.map(({ name, withTypes, without }) => [name, duration(withTypes), duration(without)]),
  )
