import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { publint } from 'publint'
import { suite } from 'uvu'
import { runCommand } from '../support/processes.js'
import { installed, tarball } from '../support/project.js'

const test = suite('package linters')

test('publint has no error, warning or suggestion', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } })
  assert.deepEqual(messages, [])
})

test('arethetypeswrong finds the right types for each entry in each resolution mode', async () => {
  const report = await runCommand([process.execPath, installed('.bin/attw'), '--no-definitely-typed', tarball])
  assert.match(report, /No problems found/)
  assert.match(report, /dotscore\/install\/iterator/)
})

test.run()
