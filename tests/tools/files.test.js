import assert from 'node:assert/strict'
import { createRequire, SourceMap } from 'node:module'
import { join } from 'node:path'
import * as functions from 'dotscore'
import * as plugin from 'dotscore/plugin'
import { transformSync } from 'esbuild'
import { suite } from 'uvu'
import { inFolder } from '../support/folder.js'
import { runPatched, runUnpatched } from './oracle.js'
import { rewritten } from './realm.js'

const { transform } = plugin
const test = suite('transform')

const systemOf = (code, filename) => /\b(import|require)\b[^;]*'dotscore'/.exec(rewritten(code, filename))[1]

test('has the same exports for import and require', () => {
  const names = ['bun', 'esbuild', 'next', 'rollup', 'transform', 'vite', 'webpack']
  assert.deepEqual(Object.keys(plugin), names)
  assert.deepEqual(Object.keys(createRequire(import.meta.url)('dotscore/plugin')).sort(), names)
})

test('rewrites every method that the installer has, into a public export', () => {
  const methods = [...runPatched('return library.install().installed')]
  const code = rewritten(methods.map(name => `x.${name}()`).join('\n'), 'all.mjs')
  const imported = [...code.matchAll(/([\w$]+) as /g)].map(([, name]) => name)
  assert.deepEqual(imported.map(name => `_${name}`).sort(), methods.sort())
  for (const name of imported) assert.ok(name in functions, name)
})

test('imports only what the file calls, once', () => {
  const code = rewritten('a._map(f)._map(g); if (a._keys) a._at(1)', 'a.mjs')
  assert.match(code, /^import \{ at as \S+, map as \S+ \} from 'dotscore';/)
})

test('gives nothing when there is nothing to change', () => {
  for (const code of ['', 'a._mapped()', 'a._where()', '"a._map()"', '// a._map()', 'new a._map()', 'a[_map]()']) {
    assert.equal(transform(code, 'a.js'), undefined, code)
  }
})

test('does not parse a file with no such call', () => {
  assert.equal(transform('this is not ( JavaScript; this._map = 1; _keys(); a._private()', 'a.js'), undefined)
})

test('names the file and line that it cannot parse', () => {
  for (const [filename, code, line] of [
    ['src/a.js', 'a._len()\n\nconst = 1', 3],
    ['a.ts', 'let a: number = b._len()\r\nlet = = 2', 2],
    ['sloppy.js', 'with (a) a._len()\n)', 2],
    ['a.js', 'let a: number = b._len()', 1],
    ['App.vue', '<template>{{ a._len() }}</template>', 1],
  ]) {
    const message = new RegExp(`${filename}:${line}:\\d+: `)
    assert.throws(() => transform(code, filename), { name: 'SyntaxError', message })
  }
})

test('says so when a file nests too deep to parse', () => {
  assert.throws(() => transform(`${'['.repeat(1e5)}a._len()`, 'deep.js'), /cannot parse deep\.js.*call stack/)
})

test('refuses wrong arguments', () => {
  assert.throws(() => transform(Buffer.from('a'), 'a.js'), /TypeError: transform: expected the code/)
  assert.throws(() => transform('a'), /TypeError: transform: expected the file's name/)
})

for (const [filename, code, tsconfigRaw] of [
  ['a.jsx', 'export default <a b={c._len()} {...c._pick(d)}>c._keys() {c?._len()}</a>'],
  ['a.js', 'export default <>{c._len()}</>'],
  ['a.tsx', 'export const f = <T,>(c: T) => <a>{c._len()}</a>'],
  ['a.mts', 'import type { A } from "a"; export namespace N { export const n = (<A>c)._len() }'],
  [
    'a.ts',
    '@A(c._len()) export class B { constructor(@C(c._len()) private d: D) {} }',
    { compilerOptions: { experimentalDecorators: true } },
  ],
  ['a.js', 'export @a class B { @b accessor c = d._len() }'],
  ['a.mjs', 'import a from "./a.json" with { type: "json" }; await using b = a._len()'],
]) {
  test(`reads and writes ${filename}: ${code}`, () => {
    const loader = filename.endsWith('ts') ? 'ts' : filename.endsWith('tsx') ? 'tsx' : 'jsx'
    const compiled = transformSync(rewritten(code, filename), { loader, tsconfigRaw }).code
    assert.match(compiled, /from "dotscore"/)
    assert.doesNotMatch(compiled, /\._(?:len|pick)\(/)
  })
}

test('reads Flow under its pragma, and any language under a name that says none', () => {
  assert.ok(transform('// @flow\nconst n: ?number = (a: any)._len()', 'a.js'))
  assert.ok(transform('const n: number = a._len()', 'App.vue'))
})

test('keeps a shebang, a byte-order mark, directives and the comments on top', () => {
  for (const top of ['#!/usr/bin/env node\n', '\uFEFF', '\uFEFF#!/bin/node\r\n', '/** @jsx h */\n"use client"\n']) {
    assert.ok(rewritten(`${top}a._len()`, 'a.mjs').startsWith(`${top}import {`), top)
  }
  const isStrict = 'return [[]._len(), (function () { return !this })()].join()'
  assert.equal(runUnpatched(rewritten(`'use strict'\n${isStrict}`)), '0,true')
  assert.equal(runUnpatched(rewritten(isStrict)), '0,false')
})

test('keeps each line under its number, with its own line break', () => {
  const lines = ['import', "  'dotscore/install'", 'one', '  ?._map(two)', '  ._at(', 'three) // end']
  const result = rewritten(lines.join('\r\n'), 'a.js').split('\r\n')
  assert.deepEqual(
    result.map(line => /one|two|three/.exec(line)?.[0]),
    [undefined, undefined, 'one', 'two', undefined, 'three'],
  )
  assert.doesNotMatch(result.join(''), /\n/)
})

test('maps the new text to the old', () => {
  const source = 'const é = 1\nconst n = first._map(second)?._at(third)'
  const { code, map } = transform(source, 'src/a.js')
  assert.deepEqual([map.version, map.sources, map.sourcesContent], [3, ['src/a.js'], [source]])
  for (const word of ['first', 'second', 'third']) {
    const entry = new SourceMap(JSON.parse(JSON.stringify(map))).findEntry(1, code.split('\n')[1].indexOf(word))
    assert.deepEqual([entry.originalLine, entry.originalColumn], [1, source.split('\n')[1].indexOf(word)])
  }
})

test('drops a bare import or require of the methods', () => {
  for (const code of [
    "import 'dotscore/methods'",
    "require('dotscore/methods')",
    "import 'dotscore/install'",
    'import {} from "dotscore/install/core"',
    "require('dotscore/install')",
    'if (a) require(`dotscore/install/core`)\nelse b()',
    "a(),require('dotscore/install'),b()",
    "import { createRequire } from 'module'; const require = createRequire(import.meta.url); require('dotscore/install')",
    "const require = module.createRequire(a); require('dotscore/install')",
    "function f(require) {} require('dotscore/install')",
  ]) {
    assert.doesNotMatch(transformSync(transform(code, 'a.js').code).code, /dotscore/, code)
  }
})

test('drops an import of types alone that would still load the methods', () => {
  const { code } = transform(`import { type InstallOptions } from 'dotscore/install'`, 'a.ts')
  assert.equal(code, 'export {};')
  assert.equal(transform(`import { type InstallOptions, install } from 'dotscore/install'`, 'a.ts'), undefined)
})

test('drops a bare import that esbuild has compiled to a require, and keeps one that takes something', () => {
  const compiled = code => transformSync(code, { format: 'cjs' }).code
  assert.doesNotMatch(transform(compiled(`import 'dotscore/install'`), 'a.cts').code, /dotscore/)
  assert.equal(transform(compiled(`import { install } from 'dotscore/install'; install()`), 'a.cts'), undefined)
})

test('leaves a module a module when its only import goes', () => {
  assert.equal(rewritten("import 'dotscore/install'\nrun(this)", 'a.js'), 'export {};\nrun(this)')
})

test('keeps an import that takes something, and a require that is not the real one', () => {
  for (const code of [
    "import { install } from 'dotscore/install'",
    "import type {} from 'dotscore/install'",
    "import 'dotscore/install/iterator'",
    "const { install } = require('dotscore/install')",
    "require('dotscore/install').install()",
    "function f([{ a: require = 1 }]) { require('dotscore/install') }",
    "try {} catch (require) { require('dotscore/install') }",
    "switch (a) { case 1: let require; require('dotscore/install') }",
    "for (const [, ...require] of a) require('dotscore/install')",
    "{ var require = mine } require('dotscore/install')",
  ]) {
    assert.equal(transform(code, 'a.ts'), undefined, code)
  }
})

test('gets the functions in a file that declares its own require', () => {
  assert.equal(runUnpatched(rewritten(`function require() { return 'mine' } return require()._len()`)), 4)
})

test("chooses import or require by the file's syntax and extension", () => {
  for (const [filename, code, system] of [
    ['a.mjs', '', 'import'],
    ['a.mjs', 'typeof module', 'import'],
    ['a.cjs', '', 'require'],
    ['a.js', 'export {}', 'import'],
    ['a.js', 'import.meta.url; require("b")', 'import'],
    ['a.js', 'await b; exports.c', 'import'],
    ['a.js', 'module.exports = async () => await import("b")', 'require'],
    ['a.js', 'with (b) {}', 'require'],
    ['a.js', 'return', 'require'],
    ['a.ts', '', 'import'],
    ['a.ts', 'const module = b.exports; module.c', 'import'],
    ['a.ts', 'import b = require("b")', 'require'],
    ['a.cts', 'import type { B } from "b"; export type C = B', 'require'],
    ['a.cts', 'export const b = 1', 'import'],
  ]) {
    assert.equal(systemOf(`a._len(); ${code}`, filename), system, `${filename}: ${code}`)
  }
})

test("leaves a script that fits both to its package's type", () => {
  const files = {
    'esm/package.json': '\uFEFF{ "type": "module" }',
    'esm/old/package.json': '{}',
    'bad/package.json': '{',
  }
  return inFolder(files, folder => {
    assert.equal(systemOf('a._len()', join(folder, 'esm/src/a.js')), 'import')
    assert.equal(systemOf('a._len()', join(folder, 'esm/old/a.js')), 'require')
    assert.throws(() => transform('a._len()', join(folder, 'bad/a.js')), /"type" of .*bad.package\.json/)
  })
})

test('applies include and exclude if it is given them, and works as a hook of Vite', () => {
  assert.ok(transform('a._len()', 'node_modules/kit/a.js'))
  assert.ok(transform('a._len()', 'src/a.js', { include: 'src' }))
  assert.ok(transform('a._len()', 'src/a.js', { ssr: true }))
  assert.equal(transform('a._len()', 'lib/a.js', { include: 'src' }), undefined)
  assert.throws(() => transform('a', 'a.js', { include: 1 }), /TypeError: transform: expected include to be/)
})

test('leaves a UMD file or a classic script alone if it calls only its own methods', () => {
  const cache = 'function Cache() { this._keys() } Cache.prototype._keys = function () {};'
  assert.equal(transform(cache, 'a.js'), undefined)
  assert.equal(transform(`${cache} if (typeof module === 'object') module.exports = Cache`, 'a.cjs'), undefined)
  assert.equal(transform('class A { _map() {} run() { this._map() } }', 'a.js'), undefined)
  for (const rest of ['other._keys()', 'this._len()', 'class B { run() { this._keys() } }', 'export {}']) {
    assert.ok(transform(cache + rest, 'a.js'), rest)
  }
})

test('counts a variable that holds this as this, in a script that has the method', () => {
  const script = declared => `function A() { var ${declared}; self._keys() } A.prototype._keys = function () {}`
  assert.equal(transform(script('self = this'), 'a.js'), undefined)
  for (const declared of ['self = other', '{ self } = this']) assert.ok(transform(script(declared), 'a.js'), declared)
})

test("hoists its import wherever Vitest hoists, since the callback may call the file's functions", () => {
  const { code } = transform('function size() { return [1]._len() } vi.hoisted(size)', 'a.mjs')
  assert.match(code, /^const .* = await vi\.hoisted\(\(\) => import\('dotscore'\)\)/)
})

test('leaves optional calls alone in another package that does not depend on dotscore', () => {
  const files = {
    'kit/package.json': '{ "name": "kit" }',
    'kit/esm/package.json': '{ "type": "module" }',
    'user/package.json': '{ "name": "user", "peerDependencies": { "dotscore": "*" } }',
    'user/esm/package.json': '{ "type": "module" }',
  }
  return inFolder(files, folder => {
    const isRewritten = (code, file) => Boolean(transform(code, join(folder, file))?.code.includes("'dotscore'"))
    assert.equal(isRewritten('layer._clear?.()', 'kit/esm/a.js'), false)
    assert.equal(isRewritten('layer?._clear()', 'kit/a.js'), true)
    assert.equal(isRewritten("import 'dotscore/methods'; layer._clear?.()", 'kit/a.js'), true)
    assert.equal(isRewritten('layer._clear?.()', 'user/esm/a.js'), true)
    const mixed = rewritten('const a = { n: 1 }; return [a._clear?.()._len(), a._len()]', join(folder, 'kit/a.cjs'))
    assert.equal(JSON.stringify(runUnpatched(mixed)), '[null,1]')
  })
})

test.run()
