import assert from 'node:assert/strict'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { suite } from 'uvu'
import { inFolder, LINKED } from '../support/folder.js'
import { runNode } from './command.js'

const test = suite('dotscore/register')

const run = (files, ...args) => inFolder({ ...LINKED, ...files }, folder => runNode(folder, ...args))
const runMain = (files, main) => run(files, '--import', 'dotscore/register', '--enable-source-maps', main)

const MIXED = {
  'main.mjs': `import 'dotscore/install'
    import old from './old.cjs'
    import data from './data.json' with { type: 'json' }
    import 'data:text/javascript,'
    const { late } = await import('./late.mjs?fresh')
    console.log(JSON.stringify([old, late, data._keys(), '_len' in {}]))`,
  'old.cjs': `require('dotscore/install/core'); module.exports = [[1]._len(), require('./plain'), require('dep')]`,
  'plain.js': `module.exports = 'ab'._len()`,
  'late.mjs': `export const late = 'abc'._len()`,
  'data.json': '{ "a._len()": 1 }',
  'node_modules/dep/index.js': `try { [1]._len() } catch { module.exports = 'untouched' }`,
}

for (const flags of [
  ['--import', 'dotscore/register'],
  ['--require', 'dotscore/register'],
  ['--require', 'dotscore/register', '--import', 'dotscore/register'],
]) {
  test(`rewrites both module systems, and no package, under ${flags.join(' ')}`, async () => {
    const { stdout, stderr } = await run(MIXED, ...flags, 'main.mjs')
    assert.equal(stdout, '[[1,2,"untouched"],3,["a._len()"],false]\n', stderr)
  })
}

test('runs a script with no import or require in either kind of package', async () => {
  for (const [type, expected] of [
    ['module', '2 undefined\n'],
    ['commonjs', '2 object\n'],
    [undefined, '2 object\n'],
  ]) {
    const files = { 'package.json': JSON.stringify({ type }), 'main.js': `console.log('ab'._len(), typeof this)` }
    assert.equal((await runMain(files, 'main.js')).stdout, expected)
  }
})

test('serves a linked package that has no dotscore in reach', async () => {
  const files = {
    'app/node_modules/dotscore': LINKED['node_modules/dotscore'],
    'app/node_modules/kit': { link: '../../kit' },
    'app/main.mjs': `import 'kit/new.mjs'; import 'kit/old.cjs'`,
    'kit/new.mjs': `console.log({ _keys: () => 'own' }._keys(), 'a'._len())`,
    'kit/old.cjs': `console.log('ab'._len())`,
  }
  const { stdout, stderr } = await inFolder(files, folder =>
    runNode(join(folder, 'app'), '--import', 'dotscore/register', 'main.mjs'),
  )
  assert.equal(stdout, 'own 1\n2\n', stderr)
})

test('gives the line and column of an error as they were written', async () => {
  for (const main of ['main.mjs', 'main.cjs']) {
    const { stderr } = await runMain({ [main]: `#!/usr/bin/env node\n[1]._len(); missing()` }, main)
    assert.ok(stderr.includes(`${main}:2:13`), stderr)
  }
})

test("keeps a compiled file's own source map", async () => {
  const map = JSON.stringify({ version: 3, sources: ['source.ts'], names: [], mappings: ';AASA' })
  const files = { 'main.cjs': `[1]._len()\nmissing()\n//# sourceMappingURL=main.map\n`, 'main.map': map }
  assert.match((await runMain(files, 'main.cjs')).stderr, /source\.ts:10:1/)
})

test("joins a compiled file's map with its own, so that an error on a minified line is found", async () => {
  const source = `const a = [1]._len()._pipe(String)._len()\n\nmissing(a)\n\nconsole.log(1)\nconsole.log(2)`
  const { code } = transformSync(source, { minifyWhitespace: true, sourcemap: 'inline', sourcefile: 'source.ts' })
  assert.match((await runMain({ 'main.cjs': code }, 'main.cjs')).stderr, /source\.ts:3:1/)
})

test('fails on a file that it cannot parse', async () => {
  const { status, stderr } = await runMain({ 'main.mjs': 'a._len()\n)' }, 'main.mjs')
  assert.equal(status, 1)
  assert.match(stderr, /cannot parse .*main\.mjs:2:1/)
})

test.run()
