// Makes the same calls on a release and on the build under test, and compares all that a program could see.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildOf } from '../builds.js'
import { CALLS } from './calls.js'
import { DIFFERENCES } from './differences.js'
import { casesFor } from './inputs.js'
import { differencesBetween, outcomeOf } from './outcome.js'

const ENTRIES = ['esm/index', 'esm/array', 'esm/number', 'esm/events', 'esm/install', 'tools/plugin']

/** Returns the exports of all the entries that a build has, in one object. */
async function load(build) {
  const files = ENTRIES.map(name => join(build, `dist/${name}.js`)).filter(file => existsSync(file))
  const api = Object.assign({}, ...(await Promise.all(files.map(file => import(pathToFileURL(file))))))
  api.uninstall()
  return api
}

const functionOf = call => call.split(' ')[0]

/** Returns the listed kinds of difference that explain a case, and the lines that none of them explains. */
async function explain(lines, listed, { call, sample, isSameAs }) {
  const candidates = []
  for (const kind of listed) {
    if (!kind.calls.test(call) || !kind.samples.test(sample)) continue
    if (!kind.sameAs || (await isSameAs(kind.sameAs))) candidates.push(kind)
  }
  const explains = (kind, line) => kind.lines?.test(line) ?? Boolean(kind.sameAs)
  return {
    kinds: candidates.filter(kind => lines.some(line => explains(kind, line))),
    unexplained: lines.filter(line => !candidates.some(kind => explains(kind, line))),
  }
}

export async function check(job) {
  const released = await load(buildOf(job.release))
  const current = await load(job.build)
  const listed = job.useExcuses ? DIFFERENCES.filter(kind => kind.releases.includes(job.release)) : []
  const references = {}
  for (const { sameAs } of listed) if (sameAs) references[sameAs] ??= await load(buildOf(sameAs))

  const covered = new Set(Object.keys(CALLS).map(functionOf))
  const failures = Object.keys(released)
    .filter(name => !covered.has(name))
    .map(name => `${name} has no call in calls.js`)
  const unused = new Set(listed)
  let passed = 0
  let excused = 0

  for (const [call, run] of Object.entries(CALLS)) {
    if (!(functionOf(call) in released)) continue
    const takesInputs = run.length > 1
    for (const inputs of takesInputs ? casesFor(call) : casesFor(call).slice(0, 1)) {
      const title = `${call} | ${inputs.sample} | ${inputs.place}`
      if (!job.only.test(title)) continue
      const now = await outcomeOf(run, current, inputs)
      const lines = differencesBetween(await outcomeOf(run, released, inputs), now)
      if (!lines.length) {
        passed++
        continue
      }
      const isSameAs = async release =>
        !differencesBetween(await outcomeOf(run, references[release], inputs), now).length
      const { kinds, unexplained } = await explain(lines, listed, { call, sample: inputs.sample, isSameAs })
      for (const kind of kinds) unused.delete(kind)
      if (unexplained.length) failures.push([title, ...unexplained].join('\n'))
      else excused++
    }
  }

  if (job.reportStale)
    for (const { reason, calls } of unused) failures.push(`Stale difference, remove it: ${reason} ${calls}`)
  return { passed, excused, failures }
}
