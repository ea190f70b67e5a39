import assert from 'node:assert/strict'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'dotscore/plugin'
import { suite } from 'uvu'
import { knownClashes } from '../../../scripts/clash-table.js'
import { inFolder } from '../../support/folder.js'
import { NPM_SETTINGS } from '../package/scratch.js'
import { attemptCommand, runCommand } from '../support/processes.js'
import { installed, tarball } from '../support/project.js'
import { inProject } from './project.js'

const test = suite('the tools in the packed package')

test('the command, the hook and a rewritten library work with nothing else installed', () => {
  const files = {
    'package.json': '{}',
    'main.js': `require('dotscore/plugin'); console.log('ab'._len())`,
    'library.mjs': transform(`console.log('abc'._len())`, 'library.mjs').code,
  }
  return inFolder(files, async cwd => {
    const run = (...command) => runCommand(command, { cwd, env: NPM_SETTINGS })
    await run('npm', 'install', tarball)
    assert.match(await run('npx', '--no', 'dotscore', 'check'), /No known clashes/)
    assert.equal(await run(process.execPath, '--import', 'dotscore/register', 'main.js'), '2\n')
    assert.equal(await run(process.execPath, 'library.mjs'), '3\n')
  })
})

test('the bundled packages have their licences, and stay out of the library', () => {
  const licences = readFileSync(installed('dotscore/dist/tools/LICENSES.txt'), 'utf8')
  for (const name of ['@babel/parser', 'magic-string', '@jridgewell/remapping', 'picomatch']) {
    assert.match(licences, new RegExp(`^${name} \\d.*\\n\\n[^]*?Permission is hereby granted`, 'm'))
  }
  for (const folder of ['esm', 'cjs'].map(name => installed('dotscore/dist', name))) {
    for (const file of readdirSync(folder)) {
      assert.doesNotMatch(readFileSync(join(folder, file), 'utf8'), /vendor\.cjs|\/tools\/|['"]node:/, file)
    }
  }
})

const checkIn = async cwd => {
  const { stdout } = await attemptCommand(
    [process.execPath, installed('dotscore/dist/tools/cli.cjs'), 'check', '--json'],
    { cwd },
  )
  return JSON.parse(stdout)
}

const pairsIn = findings => [...new Set(findings.map(found => `${found.package} ${found.name}`))].sort()

test('the command names every known clash among these packages, and can parse them all', () =>
  inProject({}, async cwd => {
    const { clashes, passedOver } = await checkIn(cwd)
    assert.deepEqual(pairsIn(clashes), pairsIn(knownClashes))
    assert.deepEqual(passedOver, [])
  }))

test('its search finds each of them without the table', () =>
  inFolder({ 'node_modules/.keep': '' }, async cwd => {
    for (const [index, clash] of knownClashes.entries()) {
      const folder = join(cwd, 'node_modules', String(index))
      cpSync(installed(clash.package), folder, { recursive: true, filter: file => !file.endsWith('.map') })
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: clash.package, version: '0.0.0' }))
    }
    const suspects = pairsIn((await checkIn(cwd)).suspects)
    for (const pair of pairsIn(knownClashes)) assert.ok(suspects.includes(pair), pair)
  }))

const CONFIGS = `
  import 'dotscore/babel'
  import 'dotscore/jest'
  import 'dotscore/loader'
  import 'dotscore/methods'
  import { esbuild, next, type PluginOptions, rollup, transform, vite, webpack } from 'dotscore/plugin'
  import 'dotscore/register'
  const options: PluginOptions = { include: ['src', /lib/], exclude: 'src/old' }
  export const forVite: import('vite').UserConfig = { plugins: [vite(options)] }
  export const forRollup: import('rollup').RollupOptions = { plugins: [rollup()] }
  export const forEsbuild: import('esbuild').BuildOptions = { plugins: [esbuild()] }
  export const forWebpack: import('webpack').Configuration = { plugins: [webpack()] }
  export const forNext: import('next').NextConfig = next({ basePath: '/a' }, options)
  export const size: number = { a: 1 }._pick(['a'])._len()
  export const inRollupHook: import('rollup').TransformResult = transform('', 'a.js')
  // @ts-expect-error
  vite({ includes: 'src' })
  // @ts-expect-error
  transform('', 'a.js').code`

test("the plugins' types fit each bundler's configuration", () =>
  inProject({ 'config.mts': CONFIGS, 'config.cts': CONFIGS }, async cwd => {
    const flags = [
      '--ignoreConfig',
      '--strict',
      '--noEmit',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--types',
      'node',
    ]
    assert.equal(
      await runCommand([process.execPath, installed('typescript-7/bin/tsc'), ...flags, 'config.mts', 'config.cts'], {
        cwd,
      }),
      '',
    )
  }))

test.run()
