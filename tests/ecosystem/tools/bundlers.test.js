import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import * as dotscore from 'dotscore/plugin'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import { suite } from 'uvu'
import webpack from 'webpack'
import { inProject } from './project.js'

const test = suite('the plugins in bundlers')

async function withWebpack(context, options, rules = []) {
  const stats = await promisify(webpack)({
    context,
    entry: './main.js',
    mode: 'production',
    devtool: 'source-map',
    optimization: { minimize: false },
    output: { path: join(context, 'out') },
    module: { rules },
    plugins: [dotscore.webpack(options)],
  })
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  return readFileSync(join(context, 'out/main.js'), 'utf8')
}

const BUNDLERS = {
  webpack: withWebpack,
  async esbuild(absWorkingDir, options) {
    const settings = { absWorkingDir, bundle: true, write: false, logLevel: 'silent' }
    const { outputFiles } = await build({ ...settings, entryPoints: ['main.js'], plugins: [dotscore.esbuild(options)] })
    return outputFiles[0].text
  },
  async Rollup(folder, options) {
    const plugins = [nodeResolve(), commonjs(), dotscore.rollup(options)]
    const linked = await rollup({ input: join(folder, 'main.js'), plugins })
    return (await linked.generate({ format: 'iife' })).output[0].code
  },
}

function printedBy(code) {
  const printed = []
  runInNewContext(code, { print: value => printed.push(value) })
  return JSON.stringify(printed)
}

const MIXED = {
  'main.js': `import 'dotscore/install'; import './old.cjs'; import './src/index.js'; print({ a: 1 }?._keys()); print('_len' in {})`,
  'old.cjs': `require('dotscore/install'); print('ab'._len())`,
  'src/index.js': `import 'kit'`,
  'src/node_modules/kit/index.js': `try { print('abc'._len()) } catch { print('untouched') }`,
}

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} rewrites both module systems, and a package only when it is included`, () =>
    inProject(MIXED, async folder => {
      assert.equal(printedBy(await bundle(folder)), '[2,"untouched",["a"],false]')
      assert.equal(printedBy(await bundle(folder, { include: 'node_modules/kit' })), '[2,3,["a"],false]')
    }))

  test(`${name} keeps only the functions that a script calls`, () =>
    inProject({ 'package.json': '{}', 'main.js': 'print([1]._map(String))' }, async folder => {
      const code = await bundle(folder)
      assert.equal(printedBy(code), '[["1"]]')
      assert.doesNotMatch(code, /function \w*(?:merge|installMethods)\(/)
    }))

  test(`${name} finds dotscore for a package of the workspace that cannot`, () =>
    inProject({ 'main.js': `import '../kit/index.js'`, '../kit/index.js': `print('ab'._len())` }, async folder => {
      // Rollup's root is the current folder, which here has dotscore too.
      assert.equal(printedBy(await bundle(folder)), '[2]')
    }))

  test(`${name} fails with the name and line of a file that cannot be parsed`, () =>
    inProject({ 'main.js': 'a._len()\n)' }, folder => assert.rejects(bundle(folder), /cannot parse .*main\.js:2:1/)))
}

test("webpack rewrites what another loader compiled, carries its map on, and leaves an asset's text alone", () => {
  const files = {
    'main.js': `import './typed.ts'; import text from './main.js?raw'; print(text.endsWith('[]._len()')) // []._len()`,
    'typed.ts': 'type Gone = 1\n\nconst n: number = [1]._len(); print(n)',
    'loader.cjs': `module.exports = function (source) {
      const { code, map } = require('esbuild').transformSync(source, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath })
      this.callback(null, code, JSON.parse(map))
    }`,
  }
  return inProject(files, async folder => {
    const rules = [
      { test: /\.ts$/, loader: join(folder, 'loader.cjs') },
      { resourceQuery: /raw/, type: 'asset/source' },
    ]
    const code = await withWebpack(folder, {}, rules)
    assert.equal(printedBy(code), '[1,true]')
    const lines = code.split('\n')
    const line = lines.findIndex(text => text.includes('print(n)'))
    const map = new SourceMap(JSON.parse(readFileSync(join(folder, 'out/main.js.map'), 'utf8')))
    const { originalSource, originalLine, originalColumn } = map.findEntry(line, lines[line].indexOf('print'))
    assert.deepEqual([originalSource.endsWith('typed.ts'), originalLine, originalColumn], [true, 2, 30])
  })
})

test('webpack gives require to a script in a package whose type is commonjs', () =>
  inProject({ 'package.json': '{ "type": "commonjs" }', 'main.js': 'print([1]._len())' }, async folder => {
    assert.equal(printedBy(await withWebpack(folder)), '[1]')
  }))

test.run()
