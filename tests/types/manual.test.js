import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { suite } from 'uvu'
import { messagesIn } from '../support/editor.js'

const test = suite('the page on TypeScript')

test('its examples compile, but for the lines that expect an error', () => {
  const page = readFileSync(new URL('../../docs/typescript.md', import.meta.url), 'utf8')
  const blocks = [...page.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
  assert.deepEqual([...new Set(blocks.map(([, language]) => language))], ['ts'])
  assert.deepEqual(messagesIn(blocks.map(([, , code]) => code).join('\n')), [])
})

test.run()
