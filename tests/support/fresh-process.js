import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * Makes a test that runs `body({ assert, require })` in a new process, where nothing is loaded yet.
 * The body travels as text, so it can use no variable from outside.
 */
export const inFreshProcess =
  (body, flags = []) =>
  () => {
    const script = `
      import assert from 'node:assert/strict'
      import { createRequire } from 'node:module'
      await (${body})({ assert, require: createRequire(${JSON.stringify(root)}) })
      console.log('finished')`
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=512', ...flags, '--input-type=module', '--eval', script],
      { cwd: root, encoding: 'utf8', timeout: 60_000 },
    )
    assert.equal(status, 0, stderr)
    assert.match(stdout, /finished\n$/)
  }
