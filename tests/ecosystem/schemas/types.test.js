import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { attemptCommand } from '../support/processes.js'
import { installed } from '../support/project.js'

const test = suite('types between rules and other libraries')

const FLAGS = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022']

for (const [folder, ...flags] of [['typescript-5'], ['typescript-7', '--ignoreConfig']]) {
  test(`${folder} infers through zod, valibot, Hono and tRPC`, async () => {
    const tsc = [process.execPath, installed(folder, 'bin/tsc')]
    const { status, stdout } = await attemptCommand([...tsc, ...flags, ...FLAGS, 'schemas/inferred.mts'])
    assert.deepEqual([stdout, status], ['', 0])
  })
}

test.run()
