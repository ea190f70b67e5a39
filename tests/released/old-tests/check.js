// Runs the behaviour tests of a release, unchanged, against the build under test. Each call is a plain function call.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { root } from '../../../scripts/project.js'
import { besideBuild, buildOf } from '../builds.js'
import { applyExcuses, excusedIn } from '../excuses.js'
import { EXCUSED, NOT_RUN } from './excused.js'
import { isRepeatedIn } from './repeats.js'

const UVU = join(root, 'node_modules/uvu')
// The tests also use the scripts and the examples of their own commit.
const FROM_THE_RELEASE = ['tests', 'scripts', 'examples']

const testsOf = release => join(buildOf(release), 'tests')

/** The test files of a release that this run leaves out. A file that a later release repeats runs there, once. */
function filesLeftOut({ release, laterReleases, only }) {
  return readdirSync(testsOf(release), { recursive: true })
    .map(file => file.replaceAll('\\', '/'))
    .filter(file => file.endsWith('.test.js'))
    .filter(
      file =>
        !only.test(file) ||
        NOT_RUN.some(({ files }) => files.test(file)) ||
        laterReleases.some(later => isRepeatedIn(testsOf(later), testsOf(release), file)),
    )
}

/** Returns `{ name }` for each test that passed, and `{ name, details }` for each that failed. */
function runTests(folder) {
  const results = join(folder, 'results.jsonl')
  writeFileSync(results, '')
  writeFileSync(join(folder, 'tests/node_modules/uvu/package.json'), '{ "type": "module", "exports": "./index.js" }')
  const flags = ['--expose-gc', '--max-old-space-size=2048']
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, join(UVU, 'bin.js'), 'tests', '\\.test\\.js$'],
    {
      cwd: folder,
      env: {
        ...process.env,
        CALLING_STYLE: 'functions',
        NO_COLOR: '1',
        FORCE_COLOR: undefined,
        REAL_UVU: pathToFileURL(join(UVU, 'dist/index.mjs')).href,
        RESULTS_FILE: results,
      },
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 15 * 60_000,
    },
  )
  const lines = readFileSync(results, 'utf8').split('\n').filter(Boolean)
  // A crash prints no total, and a suite whose setup throws runs fewer tests than it has.
  if (status !== 0 || Number(/^ +Total: +(\d+)/m.exec(stdout)?.[1]) !== lines.length) {
    throw new Error(`Not every test reported a result.\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`)
  }
  return lines.map(line => JSON.parse(line))
}

export function check(job) {
  const files = {
    ...Object.fromEntries(FROM_THE_RELEASE.map(name => [name, join(buildOf(job.release), name)])),
    'tests/node_modules/uvu/index.js': fileURLToPath(new URL('recording-uvu.js', import.meta.url)),
  }
  const leftOut = filesLeftOut(job)
  const results = besideBuild(job.build, files, folder => {
    for (const file of leftOut) rmSync(join(folder, 'tests', file))
    return runTests(folder)
  })
  const failures = results.filter(result => 'details' in result)
  const excused = excusedIn(EXCUSED, job.release).filter(name => !leftOut.some(file => name.startsWith(`${file}: `)))
  return { passed: results.length - failures.length, ...applyExcuses(failures, excused, job) }
}
