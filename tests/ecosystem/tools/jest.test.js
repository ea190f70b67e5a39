import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { attemptCommand, runCommand } from '../support/processes.js'
import { installed } from '../support/project.js'
import { LOWERED } from './programs.js'
import { inProject } from './project.js'

const test = suite('the rewrite in Jest')

const JEST = [process.execPath, installed('jest/bin/jest.js'), '--json', '--runInBand', '--no-watchman']

const filesIn = extension => ({
  'package.json': '{}',
  [`calls.${extension}`]: LOWERED.module,
  [`other.${extension}`]: 'export const other = {}',
  [`calls.test.${extension}`]: `import { expect, jest, test } from '@jest/globals'
    import { run } from './calls'
    import { other } from './other'
    jest.mock('./other', () => ({ other: { a: 1 }._map(n => n + 1) }))
    test('calls', async () => expect(JSON.stringify(await run())).toBe('${JSON.stringify(LOWERED.result)}'))
    test('mock', () => expect([other, other._len?.(), '_len' in {}]).toEqual([{ a: 2 }, 1, false]))
    test('position', () => { [1]._len?.()._pipe(String); throw new Error('here') })`,
})

/** Runs Jest, checks the tests above, and returns the messages of the files that failed as a whole. */
async function runJest(cwd, config) {
  const settings = JSON.stringify({
    cacheDirectory: join(cwd, 'cache'),
    coverageReporters: ['json-summary'],
    ...config,
  })
  const { stdout, stderr } = await attemptCommand([...JEST, '--config', settings], { cwd })
  assert.ok(stdout, stderr)
  const { testResults } = JSON.parse(stdout)
  const tests = testResults.flatMap(file => file.assertionResults)
  assert.deepEqual(
    tests.map(({ status }) => status),
    ['passed', 'passed', 'failed'],
    stderr,
  )
  assert.match(tests[2].failureMessages[0], /Error: here\n.*calls\.test\.\w+:7:64/)
  return testResults.filter(file => !file.assertionResults.length).map(({ message }) => message)
}

const PRESETS = [['@babel/preset-env', { targets: 'ie 11' }]]

for (const [name, babel, config] of [
  ['dotscore/babel', { presets: PRESETS, plugins: ['dotscore/babel'] }, {}],
  ['dotscore/jest around babel-jest', { presets: PRESETS }, { transform: { '\\.js$': 'dotscore/jest' } }],
]) {
  test(`${name} runs calls and mock factories, and keeps positions and coverage`, () =>
    inProject({ ...filesIn('js'), 'babel.config.json': JSON.stringify(babel) }, async cwd => {
      await runJest(cwd, { ...config, collectCoverage: true })
      const { total } = JSON.parse(readFileSync(join(cwd, 'coverage/coverage-summary.json'), 'utf8'))
      assert.deepEqual([total.functions.pct, total.lines.pct], [100, 100])
    }))
}

for (const [name, plugins, transformer] of [
  ['dotscore/babel', [['dotscore/babel', { inline: true }]], 'babel-jest'],
  ['dotscore/jest', [], ['dotscore/jest', { inline: true }]],
]) {
  test(`${name} lets a call reach a mock of dotscore, even with inline`, () => {
    const files = {
      'package.json': '{}',
      'babel.config.json': JSON.stringify({ presets: PRESETS, plugins }),
      'jest.config.json': JSON.stringify({ cacheDirectory: 'cache', transform: { '\\.js$': transformer } }),
      'read.js': `import { at } from 'dotscore'; export const read = o => at(o, 'a')`,
      'read.test.js': `import { read } from './read'
        jest.mock('dotscore', () => ({ at: () => 'mocked' }))
        test('mock', () => expect(read({ a: 1 })).toBe('mocked'))`,
    }
    return inProject(files, cwd => runCommand(JEST, { cwd }))
  })
}

test('dotscore/jest around ts-jest runs calls and mock factories, and types are still checked', () => {
  const compilerOptions = {
    target: 'es2015',
    lib: ['es2022'],
    module: 'commonjs',
    strict: true,
    skipLibCheck: true,
    types: [],
  }
  const files = {
    ...filesIn('ts'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'wrong.test.ts': `import 'dotscore/methods'; export const wrong: string = [1]._len?.()`,
  }
  return inProject(files, async cwd => {
    const transformer = ['ts-jest', { diagnostics: { ignoreCodes: [151001] } }]
    const failures = await runJest(cwd, { transform: { '\\.ts$': ['dotscore/jest', { transformer }] } })
    assert.equal(failures.length, 1)
    assert.match(failures[0], /TS2322.*'number' is not assignable to type 'string'/)
  })
})

test.run()
