// Checks that programs written against each release still work. README.md in this folder explains the options.
// Usage: node tests/released/run.js [RELEASE...] [PART...] [--only=REGEXP] [--build=COMMIT] [--no-excuses]
//                                   [--skip-without-history]
import { availableParallelism } from 'node:os'
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import { root } from '../../scripts/project.js'
import { buildOf, findCommit } from './builds.js'
import { RELEASES } from './releases.js'

const PARTS = ['old-tests', 'old-types', 'differential', 'programs']

function fail(message) {
  console.error(message)
  console.log('0 passed, 1 failed')
  process.exit(1)
}

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    build: { type: 'string' },
    'no-excuses': { type: 'boolean' },
    'skip-without-history': { type: 'boolean' },
  },
})

const unknown = filters.find(filter => !RELEASES.includes(filter) && !PARTS.includes(filter))
if (unknown) fail(`"${unknown}" is neither a release (${RELEASES.join(', ')}) nor a part (${PARTS.join(', ')}).`)

const missing = RELEASES.filter(release => !findCommit(release))
if (missing.length) {
  const problem = `The git history of the releases is missing (${missing.join(', ')}).`
  if (!options['skip-without-history']) fail(`${problem} Run "git fetch --unshallow", or pass --skip-without-history.`)
  console.log(`${problem} Skipped.\n0 passed, 0 failed`)
  process.exit(0)
}
if (options.build && !findCommit(options.build)) fail(`--build: there is no commit "${options.build}".`)

const chosen = names => (names.some(name => filters.includes(name)) ? names.filter(n => filters.includes(n)) : names)
const settings = {
  build: options.build ? buildOf(options.build) : root,
  only: new RegExp(options.only ?? ''),
  useExcuses: !options['no-excuses'],
  // An excuse is written for today's build and a whole run. In any other run it may rightly go unused.
  reportStale: !options.build && !options.only,
}
for (const release of RELEASES) buildOf(release)

const runJob = job =>
  new Promise(resolve => {
    const worker = new Worker(new URL('worker.js', import.meta.url), {
      workerData: { ...settings, ...job },
      resourceLimits: { maxOldGenerationSizeMb: 2048 },
    })
    const crashed = reason => resolve({ passed: 0, excused: 0, failures: [`The check did not finish: ${reason}`] })
    worker.on('message', resolve)
    worker.on('error', error => crashed(error.stack))
    worker.on('exit', code => crashed(`exit code ${code}`))
  })

const releases = chosen(RELEASES)
const jobs = chosen(PARTS).flatMap(part =>
  releases.map((release, index) => ({ part, release, laterReleases: releases.slice(index + 1) })),
)
const total = { passed: 0, failed: 0 }

async function runJobs() {
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    const { passed, excused, failures } = await runJob(job)
    console.log(`# ${job.release} ${job.part}: passed ${passed}, excused ${excused}, failed ${failures.length}`)
    for (const failure of failures) console.log(`FAIL ${failure.replaceAll('\n', '\n     ')}`)
    total.passed += passed
    total.failed += failures.length
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, runJobs))
console.log(`${total.passed} passed, ${total.failed} failed`)
process.exitCode = total.failed || !total.passed ? 1 : 0
