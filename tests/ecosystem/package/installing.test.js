import assert from 'node:assert/strict'
import { cpSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { suite } from 'uvu'
import { runCommand } from '../support/processes.js'
import { ecosystem, installed, tarball } from '../support/project.js'
import { REPORT } from './report.js'
import { commitCopy, inScratchFolder, NPM_SETTINGS } from './scratch.js'

const test = suite('installing outside the checkout')
const filesIn = folder => readdirSync(folder, { recursive: true }).sort()

const assertInstalls = specifier =>
  inScratchFolder(async cwd => {
    cpSync(join(ecosystem, 'consumers'), cwd, { recursive: true })
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
    await runCommand(['npm', 'install', specifier], { cwd, env: NPM_SETTINGS })

    const packages = readdirSync(join(cwd, 'node_modules')).filter(name => !name.startsWith('.'))
    assert.deepEqual(packages, ['dotscore'])
    assert.deepEqual(filesIn(join(cwd, 'node_modules/dotscore')), filesIn(installed('dotscore')))
    for (const file of ['import.js', 'require.cjs']) {
      assert.deepEqual(JSON.parse(await runCommand([process.execPath, file], { cwd })), REPORT)
    }
  })

test('works from the tarball, and brings no other package', () => assertInstalls(tarball))

test('works from a git URL, where it has to build itself', () =>
  inScratchFolder(async repository => {
    await commitCopy(repository)
    await assertInstalls(`git+${pathToFileURL(repository)}`)
  }))

test.run()
