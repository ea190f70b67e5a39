import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import * as dotscore from 'dotscore/plugin'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import { suite } from 'uvu'
import { build as buildWithVite } from 'vite'
import webpack from 'webpack'
import { assertSmall, LOWERED, printedBy, printedLater, THREE_CALLS } from './programs.js'
import { inProject } from './project.js'

const test = suite('the plugins in bundlers')

function runWebpack(context, options, settings) {
  return promisify(webpack)({
    context,
    entry: './main.js',
    mode: 'production',
    devtool: 'source-map',
    optimization: { minimize: false },
    output: { path: join(context, 'out') },
    plugins: [dotscore.webpack(options)],
    ...settings,
  })
}

async function withWebpack(context, options, rules = [], settings = {}) {
  const stats = await runWebpack(context, options, { module: { rules }, ...settings })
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
    const linked = await rollup({ input: join(folder, 'main.js'), plugins, logLevel: 'silent' })
    return (await linked.generate({ format: 'iife' })).output[0].code
  },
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

const BABEL = { loader: 'babel-loader', options: { presets: [['@babel/preset-env', { targets: 'ie 11' }]] } }

const tsconfigFor = target =>
  JSON.stringify({
    compilerOptions: {
      target,
      lib: ['es2022'],
      module: 'esnext',
      moduleResolution: 'bundler',
      strict: true,
      skipLibCheck: true,
      types: [],
    },
    files: ['main.ts'],
  })

test('webpack rewrites calls that Babel would lower', () => {
  const inherited = 'class Child extends Object { count() { return super._len() } } print(new Child().count())'
  return inProject({ 'main.js': `${LOWERED.code}\n${inherited}` }, async folder => {
    const code = await withWebpack(folder, {}, [{ test: /main\.js$/, use: [BABEL] }])
    assert.deepEqual(await printedLater(code), [0, LOWERED.result])
  })
})

for (const [name, target, use] of [
  ['ts-loader', 'es5', ['ts-loader']],
  ['ts-loader and then Babel', 'es2022', [BABEL, 'ts-loader']],
]) {
  test(`webpack rewrites calls that ${name} would lower, and their types are still checked`, () => {
    const wrong = 'export const wrong: string = [1]._len?.()'
    const files = { 'main.ts': `${LOWERED.typed}\n${wrong}`, 'tsconfig.json': tsconfigFor(target) }
    return inProject(files, async folder => {
      const module = { rules: [{ test: /\.ts$/, use }] }
      const optimization = { minimize: false, emitOnErrors: true }
      const { compilation } = await runWebpack(folder, {}, { entry: './main.ts', module, optimization })
      assert.deepEqual(
        compilation.errors.map(({ message }) => /TS\d+.*/.exec(message)?.[0] ?? message),
        ["TS2322: Type 'number' is not assignable to type 'string'."],
      )
      assert.deepEqual(await printedLater(readFileSync(join(folder, 'out/main.js'), 'utf8')), [LOWERED.result])
    })
  })
}

async function withVite(root, settings) {
  const build = { write: false, rolldownOptions: { input: join(root, 'main.ts'), output: { format: 'iife' } } }
  const { output } = await buildWithVite({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [dotscore.vite()],
    build,
    ...settings,
  })
  return output[0].code
}

test('Vite rewrites calls that its compiler would lower', () =>
  inProject({ 'main.ts': LOWERED.typed }, async root => {
    assert.deepEqual(await printedLater(await withVite(root, { oxc: { target: 'es2015' } })), [LOWERED.result])
  }))

test('three methods stay small in webpack and Vite', () =>
  inProject({ 'main.js': THREE_CALLS, 'main.ts': THREE_CALLS }, async folder => {
    assertSmall(await withWebpack(folder, {}, [], { devtool: false, optimization: {} }))
    assertSmall(await withVite(folder))
  }))

test('dotscore/loader works without the plugin, and takes its options', () =>
  inProject(MIXED, async folder => {
    const rules = [{ test: /\.c?js$/, loader: 'dotscore/loader', options: { include: /node_modules.kit/ } }]
    assert.equal(printedBy(await withWebpack(folder, {}, rules, { plugins: [] })), '[2,3,["a"],false]')
  }))

test("webpack leaves a video with a script's extension as it is", () => {
  const video = Buffer.from([0x47, 0xff, 0xfe, 0x80, ...Buffer.from('a._len(...b)'), 0xc3])
  return inProject({ 'main.js': `import url from './clip.ts'; print(url)`, 'clip.ts': video }, async folder => {
    await withWebpack(folder, {}, [{ test: /\.ts$/, type: 'asset/resource', generator: { filename: 'clip.ts' } }])
    assert.deepEqual(readFileSync(join(folder, 'out/clip.ts')), video)
  })
})

test('webpack warns of an unused include, a call outside it, and a package that installs the methods', () => {
  const files = {
    'main.js': `import './src/index.js'; print([1]._len())`,
    'src/index.js': `import 'dotscore/install'; import 'kit'`,
    'src/node_modules/kit/index.js': `import 'dotscore/install/core'`,
  }
  return inProject(files, async folder => {
    const { compilation } = await runWebpack(folder, { include: ['src', 'scr'] }, { mode: 'none', devtool: false })
    const warnings = compilation.warnings.map(({ message }) => message)
    assert.equal(warnings.length, 3, warnings.join('\n'))
    for (const message of [/'scr' matches no file/, /main\.js calls _len/, /kit.index\.js loads dotscore\/install/]) {
      assert.match(warnings.join('\n'), message)
    }
  })
})

test.run()
