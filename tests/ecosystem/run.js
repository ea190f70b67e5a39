// Runs the suites of this folder against the packed package, each file in a process of its own.
// Usage: node tests/ecosystem/run.js [PATH_REGEXP]
import { readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { NODE_VERSIONS, nodeBinary } from '../../scripts/node-versions.js'
import { runSideBySide } from '../../scripts/side-by-side.js'
import { installPacked } from './support/pack.js'
import { ecosystem } from './support/project.js'

function findSuites(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findSuites(path)
    return entry.name.endsWith('.test.js') ? [relative(ecosystem, path)] : []
  })
}

const filter = new RegExp(process.argv[2] ?? '')
const suites = findSuites(ecosystem).filter(file => filter.test(file))

installPacked()
// Here, so that two suites never install one at the same time.
for (const major of NODE_VERSIONS) nodeBinary(major)
await runSideBySide(suites.map(file => ({ name: file, args: [file], cwd: ecosystem })))
