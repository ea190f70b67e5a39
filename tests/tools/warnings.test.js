import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import * as dotscore from 'dotscore/plugin'
import { build, transformSync } from 'esbuild'
import { rollup } from 'rollup'
import { suite } from 'uvu'
import { inFolder, LINKED } from '../support/folder.js'

const test = suite('a setup that misses the rewrite')

test('dotscore/methods throws when it runs, and installs nothing', async () => {
  const error = /build step .* is missing.*dotscore\/plugin/
  await assert.rejects(import('dotscore/methods'), error)
  assert.throws(() => createRequire(import.meta.url)('dotscore/methods'), error)
})

test('dotscore/methods survives tree shaking', () =>
  inFolder({ ...LINKED, 'main.js': `import 'dotscore/methods'` }, async absWorkingDir => {
    const { outputFiles } = await build({ absWorkingDir, entryPoints: ['main.js'], bundle: true, write: false })
    assert.throws(() => runInNewContext(outputFiles[0].text), /build step/)
  }))

const WARNINGS_IN = {
  async esbuild(absWorkingDir, options) {
    const settings = { absWorkingDir, bundle: true, write: false, logLevel: 'silent', packages: 'external' }
    const { warnings } = await build({
      ...settings,
      entryPoints: ['src/main.js'],
      plugins: [dotscore.esbuild(options)],
    })
    return warnings.map(({ text }) => text)
  },
  async Rollup(folder, options) {
    const warnings = []
    const previous = process.cwd()
    process.chdir(folder)
    try {
      const onwarn = ({ message }) => warnings.push(message)
      await rollup({ input: 'src/main.js', external: /^dotscore/, plugins: [dotscore.rollup(options)], onwarn })
    } finally {
      process.chdir(previous)
    }
    return warnings
  },
}

const FILES = {
  'src/main.js': `import 'dotscore/install'; import '../lib/count.js'; import '../lib/own.js'; [1]._len()`,
  'lib/count.js': 'export const count = [1]._len()',
  'lib/own.js': 'export class Cache { _keys() {} list() { return this._keys() } }',
  'unused/a.js': '',
  'node_modules/kit/index.js': `import 'dotscore/install'`,
  'node_modules/kit/text.js': `export default "import 'dotscore/install'"`,
}

const WITH_KIT = { 'lib/own.js': `import '../node_modules/kit/index.js'; import '../node_modules/kit/text.js'` }

for (const [name, warningsIn] of Object.entries(WARNINGS_IN)) {
  const assertWarns = (files, options, ...expected) =>
    inFolder({ ...FILES, ...files }, async folder => {
      const warnings = await warningsIn(folder, options)
      assert.equal(warnings.length, expected.length, warnings.join('\n'))
      for (const [index, message] of expected.entries()) assert.match(warnings[index], message)
    })

  test(`${name} is silent when the setup is right`, async () => {
    await assertWarns({}, undefined)
    await assertWarns({}, { include: ['src/main.js', /lib/, '**/unused/*.js', 'node_modules/kit'] })
    await assertWarns({}, { include: 'src', exclude: 'lib' })
  })

  test(`${name} warns of an include that matches no file`, () =>
    assertWarns(
      {},
      { include: ['src', 'lib', 'scr', 'lib/*.ts', 'node_modules/gone'] },
      /'scr' matches no file/,
      /'lib\/\*\.ts' matches no file/,
      /'node_modules\/gone' matches no file/,
    ))

  test(`${name} warns of a call outside include`, () =>
    assertWarns({}, { include: 'src' }, /count\.js calls _len\(\), but is outside include/))

  test(`${name} warns of a package that loads dotscore/install, unless it is included`, async () => {
    await assertWarns(WITH_KIT, undefined, /kit.index\.js loads dotscore\/install/)
    await assertWarns(WITH_KIT, { include: 'node_modules/kit' })
  })
}

test('Rollup warns when a compiler that loads the file itself has hidden a call', () => {
  const source = 'export const n: number = [1]._len?.()'
  return inFolder({ 'main.ts': source }, async folder => {
    for (const [target, count] of [
      ['es2019', 1],
      ['es2020', 0],
    ]) {
      const warnings = []
      const compiler = { name: 'typescript', load: () => transformSync(source, { loader: 'ts', target }).code }
      const onwarn = ({ message }) => warnings.push(message)
      await rollup({
        input: join(folder, 'main.ts'),
        external: 'dotscore',
        plugins: [compiler, dotscore.rollup()],
        onwarn,
      })
      assert.equal(warnings.filter(text => /main\.ts was compiled to older/.test(text)).length, count)
    }
  })
})

test.run()
