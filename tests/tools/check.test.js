import assert from 'node:assert/strict'
import { existsSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { manifest, root } from '../../scripts/project.js'
import { inFolder } from '../support/folder.js'
import { COMMAND, dotscore, packageAt, reportOn, runNode } from './command.js'

const test = suite('dotscore check')

const TESTS_MAP = { 'index.js': '\nif (layer._map) draw()' }
const HAPI = packageAt('node_modules/@hapi/hapi', '@hapi/hapi', '21.3.0', { 'lib/a.js': 'if (schema._validate) a()' })
const CHART = packageAt('node_modules/chart.js', 'chart.js', '4.4.0')
const SUSPECT = packageAt('node_modules/tiles', 'tiles', '1.0.0', TESTS_MAP)

test('names each known clash with its symptom, ends with the cures, and exits with 1', () =>
  inFolder({ ...HAPI, ...CHART, ...SUSPECT }, folder => {
    const { status, stdout, stderr } = dotscore(root, 'check', folder)
    assert.deepEqual([status, stderr], [1, ''])
    assert.match(stdout, /@hapi\/hapi 21\.3\.0: _validate.*\n.*first request.*reading '200'/)
    assert.match(stdout, /chart\.js 4\.4\.0: _keys.*\n.*reading 'axis'/)
    assert.match(
      stdout,
      /install\(\{ except: \['_keys', '_validate'\] \}\)\n.*\n.*dotscore\/plugin.*\n.*register app\.js\n$/,
    )
    assert.doesNotMatch(stdout, /lib\/a\.js/)
  }))

test('marks a suspect as unconfirmed, with its place, and exits with 0', () =>
  inFolder(SUSPECT, folder => {
    const { status, stdout } = dotscore(folder, 'check')
    assert.equal(status, 0)
    assert.match(stdout, /1 suspect, unconfirmed.*\n {2}tiles 1\.0\.0: _map\n {4}node_modules\/tiles\/index\.js:2\n/)
    assert.match(stdout, /install\(\{ except: \['_map'\] \}\)/)
  }))

test('looks where Node looks, so it finds what a workspace has hoisted', () =>
  inFolder(
    {
      ...CHART,
      ...packageAt('packages/app', 'app', '1.0.0', TESTS_MAP),
      ...packageAt('packages/bare', 'bare', '1.0.0'),
      ...packageAt('packages/app/node_modules/tiles', 'tiles', '1.0.0', TESTS_MAP),
      'node_modules/app': { link: '../packages/app' },
    },
    folder => {
      const { clashes, suspects } = reportOn(folder, 'packages/app')
      assert.deepEqual(
        clashes.map(clash => clash.folder),
        ['../../node_modules/chart.js'],
      )
      assert.deepEqual(
        suspects.map(suspect => suspect.file),
        ['node_modules/tiles/index.js'],
      )
      assert.equal(dotscore(folder, 'check', 'packages/bare').status, 1)
    },
  ))

test('offers no cure when there is nothing to cure', () =>
  inFolder(packageAt('node_modules/calm', 'calm', '1.0.0', { 'a.js': '' }), folder => {
    assert.equal(
      dotscore(folder, 'check').stdout,
      'Checked 1 file in 1 package.\n\nNo suspects.\n\nNo known clashes.\n',
    )
  }))

test('shortens a long list of places in the text, and not in the JSON', () =>
  inFolder(packageAt('node_modules/a', 'a', '1.0.0', { 'a.js': '!a._map\n'.repeat(5) }), folder => {
    assert.match(dotscore(folder, 'check').stdout, /a\.js:3\n {4}and 2 more/)
    assert.equal(reportOn(folder).suspects.length, 5)
  }))

test('prints the whole report as JSON', () =>
  inFolder({ ...CHART, ...SUSPECT }, folder => {
    const symptom = "A basic bar chart throws: Cannot read properties of undefined (reading 'axis')"
    assert.equal(dotscore(folder, 'check', '--json').status, 1)
    assert.deepEqual(reportOn(folder), {
      packages: 2,
      files: 1,
      clashes: [{ package: 'chart.js', version: '4.4.0', name: '_keys', folder: 'node_modules/chart.js', symptom }],
      suspects: [
        {
          package: 'tiles',
          version: '1.0.0',
          file: 'node_modules/tiles/index.js',
          name: '_map',
          line: 2,
          confirmed: false,
        },
      ],
      passedOver: [],
      except: ['_keys'],
    })
  }))

test('passes over the names in --except, and keeps them in the line to paste', () =>
  inFolder({ ...HAPI, ...CHART, ...SUSPECT }, folder => {
    const { clashes, suspects, except } = reportOn(folder, '--except', '_keys,_map')
    assert.deepEqual([clashes.length, suspects, except], [1, [], ['_keys', '_map', '_validate']])
    assert.equal(dotscore(folder, 'check', '--except=_keys, _$', '--except', '_validate').status, 0)
  }))

test('searches another major version of a known package like any other', () =>
  inFolder(packageAt('node_modules/chart.js', 'chart.js', '2.9.4', TESTS_MAP), folder => {
    const { clashes, suspects } = reportOn(folder)
    assert.deepEqual([clashes.length, suspects.length], [0, 1])
  }))

test('finds packages that are nested, scoped, aliased or linked, each once', () => {
  const store = 'node_modules/.pnpm'
  const files = {
    ...packageAt('node_modules/@a/b/node_modules/@c/d', '@c/d', '1.0.0', TESTS_MAP),
    ...packageAt('node_modules/maps', 'leaflet', '1.9.4'),
    ...packageAt(`${store}/chart.js@4.4.0/node_modules/chart.js`, 'chart.js', '4.4.0'),
    ...packageAt(`${store}/@hapi+hapi@20.0.0/node_modules/@hapi/hapi`, '@hapi/hapi', '20.0.0'),
    'node_modules/chart.js': { link: '.pnpm/chart.js@4.4.0/node_modules/chart.js' },
    ...packageAt('packages/own', 'own', '1.0.0', { ...TESTS_MAP, loop: { link: '.' } }),
    'packages/own/node_modules/own': { link: '..' },
    'node_modules/own': { link: '../packages/own' },
    'node_modules/.cache/a/index.js': '!a._keys',
    'node_modules/notes.txt': '',
  }
  return inFolder(files, folder => {
    const { clashes, suspects } = reportOn(folder)
    assert.deepEqual(clashes.map(clash => clash.package).sort(), ['@hapi/hapi', 'chart.js', 'leaflet'])
    assert.deepEqual(suspects.map(suspect => suspect.package).sort(), ['@c/d', 'own'])
  })
})

test("follows a workspace's links into pnpm's store, to its own dependencies only", () => {
  const store = 'node_modules/.pnpm'
  const files = {
    ...packageAt(`${store}/charts@1.0.0/node_modules/charts`, 'charts', '1.0.0'),
    [`${store}/charts@1.0.0/node_modules/chart.js`]: { link: '../../chart.js@4.4.0/node_modules/chart.js' },
    ...packageAt(`${store}/chart.js@4.4.0/node_modules/chart.js`, 'chart.js', '4.4.0'),
    ...packageAt(`${store}/leaflet@1.9.4/node_modules/leaflet`, 'leaflet', '1.9.4'),
    'app/node_modules/charts': { link: `../../${store}/charts@1.0.0/node_modules/charts` },
  }
  return inFolder(files, folder => assert.deepEqual(reportOn(folder, 'app').except, ['_keys']))
})

test('runs no code of a package', () =>
  inFolder(
    packageAt('node_modules/a', 'a', '1.0.0', { 'index.js': `require('fs').writeFileSync('ran', ''); !a._map` }),
    folder => {
      assert.equal(reportOn(folder).suspects.length, 1)
      assert.equal(existsSync(join(folder, 'ran')), false)
    },
  ))

test('counts what it cannot read or parse, and goes on', () => {
  const files = {
    ...packageAt('node_modules/leaflet', 'leaflet', '', {
      'package.json': '{',
      'broken.js': '\nif (a._keys) {{',
      'dense.js': '!a._keys;'.repeat(300_000),
      'folder.js': { link: '.' },
      'gone.js': { link: 'nowhere' },
      'huge.js': '',
      'ok.js': '!a._keys',
    }),
    'node_modules/unlinked': { link: 'nowhere' },
  }
  return inFolder(files, folder => {
    truncateSync(join(folder, 'node_modules/leaflet/huge.js'), 2 ** 27)
    const { clashes, suspects, passedOver } = reportOn(folder)
    assert.deepEqual([clashes.length, suspects.length], [1, 1])
    const reasons = Object.fromEntries(passedOver.map(({ file, reason }) => [file.split('/').at(-1), reason]))
    assert.match(reasons['package.json'], /JSON/)
    assert.deepEqual(
      { ...reasons, 'package.json': '' },
      {
        'package.json': '',
        unlinked: 'ENOENT',
        'broken.js': 'line 2:16: Unexpected token',
        'dense.js': 'too large to parse',
        'folder.js': 'not a file',
        'gone.js': 'ENOENT',
        'huge.js': 'too large to read',
      },
    )
    assert.match(dotscore(folder, 'check').stdout, /Passed over 7 that could not be read or parsed/)
  })
})

test('reads files with a byte-order mark, in UTF-8 or UTF-16', () => {
  const utf16 = text => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const files = packageAt('node_modules/a', '', '', {
    'package.json': utf16('{ "name": "chart.js", "version": "4.0.0" }'),
    'a.js': '\uFEFF#!/bin/node\r\n!a._map',
    'b.js': utf16('\r!a._map').swap16(),
  })
  return inFolder(files, folder => {
    const { clashes, suspects } = reportOn(folder)
    assert.deepEqual([clashes.length, suspects.map(({ line }) => line)], [1, [2, 2]])
  })
})

test("prints a package's text without control characters", () => {
  const name = 'a\x1b[2J\x9b\n\u202e\u{e0001}'
  return inFolder(
    packageAt('node_modules/a', name, '1\r', { 'b\x07.js': '!a._map', 'c.js': '!a._map \x1b' }),
    folder => {
      const { stdout } = dotscore(folder, 'check')
      assert.ok(stdout.includes(String.raw`a\u001b[2J\u009b\u000a\u202e\udb40\udc01 1: _map`), stdout)
      for (const text of [stdout, dotscore(folder, 'check', '--json').stdout]) assert.match(text, /^[\n -~]+$/)
      assert.equal(reportOn(folder).suspects[0].package, name)
    },
  )
})

test('shows progress on a terminal, and clears it', () =>
  inFolder({ ...CHART, ...SUSPECT, 'tty.cjs': `process.stderr.isTTY = true; process.env.TERM = 'xterm'` }, folder => {
    const { stderr } = runNode(folder, '--require', './tty.cjs', COMMAND, 'check')
    assert.deepEqual(stderr.split('\r\x1b[K'), [
      '',
      'Reading package 1 of 2: chart.js',
      'Reading package 2 of 2: tiles',
      '',
    ])
  }))

test('says in one line why it cannot check, and exits with 2', () =>
  inFolder({ 'file.txt': '' }, folder => {
    for (const [args, message] of [
      [['check'], /has no node_modules/],
      [['check', 'gone'], /gone is not a folder/],
      [['check', 'file.txt'], /file\.txt is not a folder/],
      [['check', '.', 'more'], /one folder, and more/],
      [['check', '--except', '_nope'], /_nope is not one/],
      [['check', '--jsn'], /no option --jsn: see/],
      [['chek'], /only command is check/],
    ]) {
      const { status, stdout, stderr } = dotscore(folder, ...args)
      assert.deepEqual([status, stdout], [2, ''])
      assert.match(stderr, /^dotscore: .*\n$/)
      assert.match(stderr, message)
    }
  }))

test('has a help text and a version', () => {
  for (const [args, expected] of [
    [['--help'], 0],
    [['check', '-h'], 0],
    [[], 2],
  ]) {
    const { status, stdout } = dotscore(root, ...args)
    assert.equal(status, expected)
    assert.match(stdout, /^Usage: dotscore check.*--except.*--json/)
  }
  assert.equal(dotscore(root, '--version').stdout, `${manifest.version}\n`)
})

test.run()
