import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { suite } from 'uvu'

const test = suite('ground rules: no globals of Node')

// Parcel adds a polyfill for each of these names, even under `typeof`, and fails if it cannot install one.
const NODE_GLOBALS = ['Buffer', 'process', 'global', '__dirname', '__filename', 'setImmediate', 'require']
const define = Object.fromEntries(NODE_GLOBALS.map(name => [name, `BARE_${name}`]))

/** esbuild's `define` replaces a name only where it means the global. */
const bareGlobalsIn = code => transformSync(code, { define }).code.match(/BARE_\w+/g) ?? []

test('the search finds a bare name, and not a property, a string or a local', () => {
  assert.deepEqual(bareGlobalsIn('f(typeof Buffer, globalThis.process, "global", require => require)'), ['BARE_Buffer'])
})

test('the library never uses one by its bare name', () => {
  const folder = new URL('../../dist/esm/', import.meta.url)
  const files = readdirSync(folder).filter(file => file.endsWith('.js'))
  assert.ok(files.includes('index.js') && files.includes('install.js'))
  for (const file of files) assert.deepEqual(bareGlobalsIn(readFileSync(new URL(file, folder), 'utf8')), [], file)
})

test.run()
