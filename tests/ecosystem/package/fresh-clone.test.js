import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { runCommand } from '../support/processes.js'
import { commitCopy, inScratchFolder, NPM_SETTINGS } from './scratch.js'

const test = suite('a fresh clone')

// .ci/run shows the same of `npm test`, which is too long to run twice.
test('needs only npm start, and stays clean', () =>
  inScratchFolder(async cwd => {
    await commitCopy(cwd)
    assert.match(await runCommand(['npm', 'start'], { cwd, env: NPM_SETTINGS }), /\bMIT\b/)
    assert.equal(await runCommand(['git', 'status', '--porcelain'], { cwd }), '')
  }))

test.run()
