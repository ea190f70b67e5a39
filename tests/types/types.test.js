// Each .ts file here is a test that passes when it compiles. Those in alone/ need a program to themselves.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { suite } from 'uvu'
import { compile } from '../support/compile.js'

const test = suite('types')

function casesIn(path) {
  const folder = new URL(path, import.meta.url)
  return readdirSync(folder)
    .filter(name => /\.[cm]?ts$/.test(name) && name !== 'expect.ts')
    .map(name => [name, new URL(name, folder)])
}

const together = casesIn('./')
let errorsIn
test.before(() => {
  errorsIn = compile(together.map(([, url]) => url))
})
// First, as without `skipLibCheck`: some errors in a user's file show only once the declarations have been checked.
test('the declarations and all the cases together', () => assert.equal(errorsIn(), ''))
for (const [name, url] of together) test(name, () => assert.equal(errorsIn(url), ''))
for (const [name, url] of casesIn('./alone/')) test(`alone/${name}`, () => assert.equal(compile([url])(), ''))

test.run()
