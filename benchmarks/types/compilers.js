import { runScript } from '../support/process.js'
import { median } from '../support/statistics.js'

export const COMPILERS = [
  { name: 'TypeScript 5.9', folder: 'typescript-5' },
  { name: 'TypeScript 7', folder: 'typescript-7' },
]

/** Checks a project in a new process, and throws if it has an error. The count is the same on a busy machine. */
export function check(folder, project, flags) {
  const tsc = new URL(`../node_modules/${folder}/bin/tsc`, import.meta.url)
  const output = runScript(tsc, ['--project', project, '--extendedDiagnostics', ...flags], { seconds: 180 })
  const figure = label => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(output)[1])
  return { seconds: figure('Check time'), instantiations: figure('Instantiations') }
}

/** The median of each figure of several checks. */
export const summarize = checks => ({
  seconds: median(checks.map(({ seconds }) => seconds)),
  instantiations: median(checks.map(({ instantiations }) => instantiations)),
})
