// What 200 typed calls cost the compiler, beside the same calls of remeda.
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { count, duration, table } from '../support/markdown.js'
import { interleave } from '../support/statistics.js'
import { COMPILERS, check, summarize } from './compilers.js'
import { PROGRAMS } from './programs.js'

export const rows = COMPILERS.map(({ name, folder }) => ({ name: `${name}, 200 calls`, folder }))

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

export function measureRow({ folder }, { smoke, rounds = 5 }) {
  const projects = Object.entries(PROGRAMS).map(writeProject)
  const samples = interleave(projects, project => check(folder, project, ['--skipLibCheck']), smoke ? 1 : rounds)
  return { checks: samples.map(summarize) }
}

const cell = ({ seconds, instantiations }) => `${duration(seconds)} (${count(instantiations)})`

export const report = results =>
  table(
    ["time (instantiations) for calls on GitHub's type of a pull request event", ...Object.keys(PROGRAMS)],
    results.map(({ name, checks }) => [name, ...checks.map(cell)]),
  )
