import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { suite } from 'uvu'

const test = suite('example: lock report')
const main = fileURLToPath(new URL('../../examples/lock-report/main.js', import.meta.url))
let folder

test.before(() => {
  folder = mkdtempSync(join(tmpdir(), 'lock-report-'))
})
test.after(() => rmSync(folder, { recursive: true }))

/** Runs the example as npm would if it were called from the temporary folder. */
const run = (...args) =>
  spawnSync(process.execPath, [main, ...args], {
    env: { ...process.env, FORCE_COLOR: undefined, INIT_CWD: folder },
    encoding: 'utf8',
  })

function runOn(content) {
  writeFileSync(join(folder, 'lock.json'), content)
  return run('lock.json')
}

const lockOf = (packages, lockfileVersion = 3) => JSON.stringify({ lockfileVersion, packages }, null, 2)

function reportOn(content) {
  const { status, stdout, stderr } = runOn(content)
  assert.deepEqual([stderr, status], ['', 0])
  return stdout
}

function assertRefused({ status, stdout, stderr }, reason) {
  assert.deepEqual([status, stdout], [1, ''])
  assert.match(stderr, /^\P{Cc}+\n$/u)
  assert.match(stderr, reason)
}

const PACKAGES = {
  '': { name: 'shop', version: '1.0.0', license: 'UNLICENSED' },
  'node_modules/ms': { version: '2.10.0', license: 'MIT' },
  'node_modules/old-ms': { name: 'ms', version: '0.7.0', license: 'MIT', dev: true },
  'node_modules/@acme/ms': { version: '5.0.0', license: 'ISC', devOptional: true },
  'node_modules/@acme/ms/node_modules/ms': { version: '2.9.0', license: 'MIT' },
  'node_modules/@acme/ui': { link: true, resolved: 'packages/ui' },
  'packages/ui': { name: '@acme/ui', version: '1.0.0', license: 'Licence privée' },
  'packages/ui/node_modules/@acme/ms': { version: '5.0.0', license: 'ISC', dev: true },
  'packages/ui/node_modules/@acme/ui': { version: '0.1.0', license: 'ISC', dev: true },
  '../tools': {},
}

const REPORT = `Packages: 8 (5 production, 3 dev)

    packages  production         dev  licence
           3           1           2  ISC
           3           2           1  MIT
           1           1           0  Licence privée
           1           1           0  unknown

In several versions: 2
  @acme/ui: 0.1.0, 1.0.0
  ms: 0.7.0, 2.9.0, 2.10.0
`

test('reports on scoped, nested, aliased, linked and workspace packages, in versions 2 and 3', () => {
  for (const version of [2, 3]) assert.equal(reportOn(lockOf(PACKAGES, version)), REPORT)
})

test("reads the project's own lock by default, from any folder", () => {
  const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url)))
  const count = Object.keys(packages).length - 1
  assert.equal(run().stdout.split('\n')[0], `Packages: ${count} (0 production, ${count} dev)`)
})

test('gives the same report with a byte-order mark, UTF-16 or CRLF', () => {
  const text = lockOf(PACKAGES).replaceAll('\n', '\r\n')
  for (const marked of [text, `\ufeff${text}`]) {
    const utf16 = () => Buffer.from(marked, 'utf16le')
    for (const content of [marked, utf16(), utf16().swap16()]) assert.equal(reportOn(content), REPORT)
  }
})

test('reports on a project without dependencies', () => {
  assert.equal(reportOn(lockOf({ '': {} })), 'Packages: 0 (0 production, 0 dev)\n')
})

test('reads the old forms of a licence, and calls the rest unknown', () => {
  const fields = [{ type: 'MIT' }, ['MIT'], ' MIT ', [{ type: 'MIT' }, 'ISC'], '', null, 7, {}, [], { type: {} }]
  const packages = Object.fromEntries(fields.map((license, index) => [`node_modules/p${index}`, { license }]))
  const report = reportOn(lockOf({ ...packages, 'node_modules/q': { licenses: [{ type: 'MIT' }] } }))
  assert.match(report, / 6 +0 {2}unknown\n.* 4 +0 {2}MIT\n.* 1 +0 {2}\(MIT OR ISC\)\n\nIn several versions: none\n$/)
})

test('takes names that objects already have as ordinary names', () => {
  const names = ['constructor', '__proto__', 'length', '_map', '_pick', '_entries', '_values']
  const packages = names.flatMap(name => [
    [name, { version: '1.0.0', license: name, _map: 0 }],
    [`node_modules/${name}`, { version: '2.0.0', license: name }],
  ])
  const report = reportOn(lockOf(Object.fromEntries(packages)))
  for (const name of names) {
    assert.match(report, new RegExp(` 2 +0  ${name}\n`))
    assert.ok(report.includes(`\n  ${name}: 1.0.0, 2.0.0\n`))
  }
})

test('shows control characters as escapes, in the report and in errors', () => {
  const name = 'a\x1b[2J\n\x9b\u202e'
  const shown = 'a\\u{1b}[2J\\u{a}\\u{9b}\\u{202e}'
  const report = reportOn(lockOf({ [name]: { version: '1' }, b: { name, version: name, license: name } }))
  assert.ok(report.includes(`0  ${shown}\n`) && report.endsWith(`  ${shown}: 1, ${shown}\n`))
  assertRefused(runOn(lockOf({ [name]: null })), /u\{1b}/)
  assertRefused(runOn(name), /not valid JSON/)
})

test('refuses a file that it cannot read, in one line', () => {
  assertRefused(run('absent.json'), /absent\.json: no such file/)
  assertRefused(run('.'), /a folder/)
  assertRefused(run('a.json', 'b.json'), /Usage/)
})

test('refuses a malformed or unsupported file, in one line', () => {
  for (const [content, reason] of [
    ['', /lock\.json: the file is empty/],
    [Buffer.from(lockOf(PACKAGES), 'latin1'), /save it as UTF-8/],
    [lockOf(PACKAGES).slice(0, 99), /not valid JSON/],
    ['null', /not a package-lock\.json/],
    ['{"name":"shop"}', /not a package-lock\.json/],
    ['{"lockfileVersion":1,"dependencies":{}}', /version 1 .*--lockfile-version 3/],
    [lockOf({}, 4), /version 4 is not 2 or 3/],
    [lockOf([]), /"packages"/],
    [lockOf({ 'node_modules/a': 'b' }), /"node_modules\/a": expected an object/],
    [lockOf({ 'node_modules/a': { version: 1 } }), /"node_modules\/a": expected text in \["version",1]/],
  ]) {
    assertRefused(runOn(content), reason)
  }
})

test.run()
