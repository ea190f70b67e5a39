// What 200 typed calls cost the compiler, beside the same calls of remeda.
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { eachRow } from '../support/each-row.js'
import { count, duration, table } from '../support/markdown.js'
import { interleave } from '../support/statistics.js'
import { PROGRAMS } from './calls.js'
import { COMPILERS, check, summarize } from './compilers.js'

export const name = 'typed calls'

export const rows = COMPILERS

// Ignored by git, and a place from which the packages resolve.
const FOLDER = new URL('../node_modules/.cache/typed-calls/', import.meta.url)

function writeProject([name, text]) {
  const project = new URL(`${name}.json`, FOLDER)
  const settings = { extends: fileURLToPath(new URL('tsconfig.json', import.meta.url)), files: [`${name}.mts`] }
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(new URL(`${name}.mts`, FOLDER), text)
  writeFileSync(project, JSON.stringify(settings))
  return fileURLToPath(project)
}

export const measure = eachRow(({ folder }, { smoke, rounds = 5 }) => {
  const projects = Object.entries(PROGRAMS).map(writeProject)
  const samples = interleave(projects, project => check(folder, project, ['--skipLibCheck']), smoke ? 1 : rounds)
  return { checks: samples.map(summarize) }
})

const cell = ({ seconds, instantiations }) => `${duration(seconds)} (${count(instantiations)})`

export const report = results =>
  table(
    ['time to check 200 calls (instantiations)', ...Object.keys(PROGRAMS)],
    results.map(({ name, checks }) => [name, ...checks.map(cell)]),
  )
