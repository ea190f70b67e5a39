// Runs the suites of this folder against the packed package, each file in a process of its own.
// Usage: node tests/ecosystem/run.js [PATH_REGEXP]
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, relative } from 'node:path'
import { NODE_VERSIONS, nodeBinary } from '../../scripts/node-versions.js'
import { installPacked } from './support/pack.js'
import { ecosystem } from './support/project.js'

const SUITE_TIMEOUT = 10 * 60_000

function findSuites(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findSuites(path)
    return entry.name.endsWith('.test.js') ? [relative(ecosystem, path)] : []
  })
}

function runSuite(file) {
  const options = {
    cwd: ecosystem,
    env: { ...process.env, NO_COLOR: '1' },
    timeout: SUITE_TIMEOUT,
    maxBuffer: Infinity,
  }
  return new Promise(resolve => {
    execFile(process.execPath, ['--max-old-space-size=2048', file], options, (error, stdout, stderr) => {
      console.log(`# ${file}\n${stdout}${stderr}`)
      const count = label => Number(new RegExp(`^ +${label}: +(\\d+)`, 'm').exec(stdout)?.[1])
      // A suite that crashes, or ends on a promise that never settles, prints no totals.
      const failed = count('Total') - count('Passed') || (!error && count('Total') > 0 ? 0 : 1)
      resolve({ file, passed: count('Passed') || 0, failed })
    })
  })
}

const filter = new RegExp(process.argv[2] ?? '')
const waiting = findSuites(ecosystem).filter(file => filter.test(file))
const results = []

async function work() {
  while (waiting.length) results.push(await runSuite(waiting.shift()))
}

installPacked()
// Here, so that two suites never install one at the same time.
for (const major of NODE_VERSIONS) nodeBinary(major)
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work))

const total = key => results.reduce((sum, result) => sum + result[key], 0)
for (const { file, failed } of results) if (failed) console.log(`Failed: ${file}`)
console.log(`${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') || !total('passed') ? 1 : 0
