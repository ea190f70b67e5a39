// What the global types add to the check of an application that calls none of the methods.
import { fileURLToPath } from 'node:url'
import { count, duration, table } from '../support/markdown.js'
import { interleave, ratioOf } from '../support/statistics.js'
import { COMPILERS, check, summarize } from './compilers.js'

export const rows = COMPILERS.flatMap(({ name, folder }) => [
  { name, folder, flags: [] },
  { name: `${name}, skipLibCheck`, folder, flags: ['--skipLibCheck'] },
])

const PROJECTS = ['tsconfig.methods.json', 'tsconfig.json'].map(file => fileURLToPath(new URL(file, import.meta.url)))

export function measureRow({ folder, flags }, { smoke, rounds = 5 }) {
  const samples = interleave(PROJECTS, project => check(folder, project, flags), smoke ? 1 : rounds)
  const [withTypes, without] = samples.map(summarize)
  return { withTypes, without, ratio: ratioOf(...samples.map(checks => checks.map(({ seconds }) => seconds))) }
}

const percent = ratio => `${Math.round((ratio - 1) * 100)}%`

export const report = results =>
  table(
    ['time to check by', 'with the global types', 'without', 'added', 'instantiations with', 'without'],
    results.map(({ name, withTypes, without, ratio }) => [
      name,
      duration(withTypes.seconds),
      duration(without.seconds),
      percent(ratio),
      count(withTypes.instantiations),
      count(without.instantiations),
    ]),
  )
