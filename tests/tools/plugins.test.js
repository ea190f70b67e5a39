import assert from 'node:assert/strict'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import * as dotscore from 'dotscore/plugin'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import { suite } from 'uvu'
import { inFolder, LINKED } from '../support/folder.js'

// Vite and webpack are heavy, so they run in tests/ecosystem/tools.
const test = suite('plugins')

async function bundle(files, settings) {
  const { outputFiles } = await inFolder({ ...LINKED, ...files }, absWorkingDir =>
    build({
      absWorkingDir,
      bundle: true,
      write: false,
      logLevel: 'silent',
      plugins: [dotscore.esbuild()],
      ...settings,
    }),
  )
  return outputFiles[0].text
}

function printedBy(code) {
  const printed = []
  runInNewContext(code, { print: value => printed.push(value) })
  return JSON.stringify(printed)
}

test('an application that calls _pick, _map and _at is at most 3.5 kB gzipped', async () => {
  const main = `import 'dotscore/methods'; print({ a: { n: 1 }, b: 2 }._pick(['a'])._map(v => [v])._at('a[0].n'))`
  const code = await bundle({ 'main.js': main }, { entryPoints: ['main.js'], minify: true })
  assert.equal(printedBy(code), '[1]')
  const size = gzipSync(code, { level: 9 }).length
  assert.ok(size <= 3500, `${size} B`)
})

test('esbuild rewrites each file in the language of its loader, and leaves text alone', async () => {
  const files = {
    'main.mts': `import './typed.js'; import './old.cjs'; import text from './a.text.js'; print(text as string)`,
    'typed.js': 'print(([1] as number[])._len())',
    'old.cjs': `require('dotscore/install'); print('ab'._len()); print('_len' in {})`,
    'a.text.js': 'a._len()',
  }
  const code = await bundle(files, { entryPoints: ['main.mts'], loader: { '.js': 'ts', '.text.js': 'text' } })
  assert.equal(printedBy(code), '[1,2,false,"a._len()"]')
})

test('esbuild rewrites its standard input', async () => {
  assert.equal(printedBy(await bundle({}, { stdin: { contents: 'print([1]._len())', resolveDir: '.' } })), '[1]')
})

test("esbuild's source map leads to the text as it was written", async () => {
  const code = await bundle(
    { 'src/main.ts': '\n[1]._len(); print(2)' },
    { entryPoints: ['src/main.ts'], sourcemap: 'inline' },
  )
  const map = new SourceMap(JSON.parse(Buffer.from(code.split('base64,').at(-1), 'base64')))
  const lines = code.split('\n')
  const line = lines.findIndex(text => text.includes('print(2)'))
  const { originalSource, originalLine, originalColumn } = map.findEntry(line, lines[line].indexOf('print'))
  assert.deepEqual([originalSource, originalLine, originalColumn], ['src/main.ts', 1, 12])
})

test('esbuild fails on a file that cannot be parsed', () =>
  assert.rejects(bundle({ 'main.js': 'a._len()\n)' }, { entryPoints: ['main.js'] }), /cannot parse .*main\.js:2:1/))

test('Rollup rewrites scripts, and components once they are compiled, wherever it stands in the list', () => {
  const files = {
    'main.js': `import 'dotscore/install'; import './a.vue'; print([1]._len())`,
    'a.vue': `<p>'ab'._len()</p>`,
  }
  const compiler = {
    name: 'vue',
    transform: (code, id) => (id.endsWith('.vue') ? `print(${code.slice(3, -4)})` : null),
  }
  const resolver = {
    name: 'resolver',
    resolveId: id => (id === 'dotscore' ? new URL(import.meta.resolve(id)).pathname : null),
  }
  return inFolder(files, async folder => {
    const linked = await rollup({ input: join(folder, 'main.js'), plugins: [dotscore.rollup(), compiler, resolver] })
    assert.equal(printedBy((await linked.generate({ format: 'iife' })).output[0].code), '[2,1]')
  })
})

const FILES = {
  main: '/app (1)/src/main.js',
  old: '/app (1)/src/old/a.ts',
  test: '/app (1)/test/a.test.js?v=1',
  sibling: '/common/a.js',
  kit: '/app (1)/node_modules/.pnpm/kit@1/node_modules/kit/src/a.js',
  other: '/node_modules/other/src/a.js',
}

function chosenBy(options, files = FILES, root = '/app (1)') {
  const plugin = dotscore.vite(options)
  plugin.configResolved({ root })
  return Object.keys(files)
    .filter(name => plugin.transform.call({ warn() {} }, 'a._len()', files[name]))
    .join(' ')
}

for (const [options, expected] of [
  [undefined, 'main old test sibling'],
  [{ include: undefined, exclude: [] }, 'main old test sibling'],
  [{ include: 'src' }, 'main old'],
  [{ include: /src/g }, 'main old'],
  [{ include: ['./src/*.{js,jsx}', '../common/'] }, 'main sibling'],
  [{ include: '/app (1)/test' }, 'test'],
  [{ exclude: ['src/old', '**/*.test.js'] }, 'main sibling'],
  [{ include: 'node_modules/kit' }, 'main old test sibling kit'],
  [{ include: [/node_modules/, 'test/**'], exclude: /kit/ }, 'test other'],
]) {
  test(`chooses ${expected} with ${JSON.stringify(options, (_, value) => (value instanceof RegExp ? String(value) : value))}`, () => {
    assert.equal(chosenBy(options), expected)
  })
}

test('takes a project that lies in a node_modules for its own', () => {
  const files = { own: '/node_modules/app/a.js', other: '/node_modules/other/a.js' }
  assert.equal(chosenBy({}, files, '/node_modules/app'), 'own')
})

test('matches include under a root that is a symbolic link', () =>
  inFolder({ 'real/src/a.js': '', 'real/lib/a.js': '', link: { link: 'real' } }, folder => {
    const files = { real: 'real/src/a.js', linked: 'link/src/a.js', other: 'real/lib/a.js' }
    for (const name in files) files[name] = join(folder, files[name])
    for (const include of ['src', 'src/*.js'])
      assert.equal(chosenBy({ include }, files, join(folder, 'link')), 'real linked')
  }))

test('Rollup keeps a UMD file working where there is no require', () => {
  const umd = `(function (make) {
    if (typeof module === 'object') module.exports = make()
    else print(make())
  })(() => [{ a: 1 }._keys(), '_keys' in {}])`
  return inFolder({ 'main.js': umd }, async folder => {
    const linked = await rollup({ input: join(folder, 'main.js'), plugins: [dotscore.rollup()], treeshake: false })
    assert.equal(printedBy((await linked.generate({ format: 'es' })).output[0].code), '[[["a"],false]]')
  })
})

test("esbuild keeps a script's top-level this", async () => {
  const files = { 'main.js': `import { n } from './old.js'; print(n)`, 'old.js': `this.n = 'ab'._len()` }
  assert.equal(printedBy(await bundle(files, { entryPoints: ['main.js'] })), '[2]')
})

test("Rollup removes the methods' import from a library's bundled declarations", () =>
  inFolder({ 'main.d.ts': `import 'dotscore/methods'; export const n = 1` }, async folder => {
    const linked = await rollup({
      input: join(folder, 'main.d.ts'),
      external: /^dotscore/,
      plugins: [dotscore.rollup()],
    })
    const [{ code }] = (await linked.generate({ entryFileNames: 'main.d.ts' })).output
    assert.match(code, /export \{ n \}/)
    assert.doesNotMatch(code, /dotscore/)
  }))

test('next keeps the form and the settings of the config', async () => {
  const webpack = config => ({ ...config, plugins: ['own'] })
  const given = Object.freeze({ basePath: '/a', turbopack: { root: '/', rules: { '*.svg': {} } }, webpack })
  for (const config of [
    dotscore.next(given),
    await dotscore.next(Promise.resolve(given)),
    await dotscore.next(async phase => phase && given)('build'),
  ]) {
    assert.deepEqual(
      [config.basePath, config.turbopack.root, Object.keys(config.turbopack.rules).length],
      ['/a', '/', 2],
    )
    assert.deepEqual(
      config.webpack({}).plugins.map(plugin => plugin.name ?? plugin),
      ['own', 'dotscore'],
    )
  }
  assert.throws(() => dotscore.next('config'), /TypeError: next: expected Next's config/)
})

test("leaves styles, data and other plugins' modules alone", () => {
  const files = {
    component: '/a.vue',
    inline: '/index.html?html-proxy&index=0.js',
    style: '/a.vue?vue&type=style&lang.css',
    data: '/a.json',
    virtual: '\0/a.js',
  }
  assert.equal(chosenBy({}, files, '/'), 'component inline')
})

const { transform: _, ...plugins } = { ...dotscore, next: options => dotscore.next({}, options) }

for (const [name, plugin] of Object.entries(plugins)) {
  test(`${name} refuses wrong options`, () => {
    for (const [options, message] of [
      ['src', 'an object of options'],
      [/src/, 'an object of options'],
      [{ includes: 'src' }, 'include or exclude, not includes'],
      [{ exclude: [1] }, 'exclude to be a path'],
      [{ include: '' }, 'include to be a path'],
    ]) {
      assert.throws(() => plugin(options), new RegExp(`^TypeError: ${name}: expected ${message}`))
    }
  })
}

test.run()
