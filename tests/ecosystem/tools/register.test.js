import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { attemptCommand, runCommand } from '../support/processes.js'
import { commandFor } from '../support/runtimes.js'
import { inProject } from './project.js'

const test = suite('dotscore/register in each Node')

const FILES = {
  'main.js': `import 'dotscore/install'; import old from './old.cjs'; console.log([old, [1]._len(), '_len' in {}].join())`,
  'old.cjs': `require('dotscore/install'); module.exports = 'ab'._len() + require('./data.json').n`,
  'data.json': '{ "n": 0, "a._len()": 1 }',
  'first.cjs': `import('./main.js')`,
  'requires.cjs': `console.log(require('./leaf.js').n)`,
  'requires-deep.cjs': `console.log(require('./branch.js').n)`,
  'branch.js': `export { n } from './leaf.js'`,
  'leaf.js': `export const n = 'abc'._len()`,
  'threads.js': `import { Worker } from 'node:worker_threads'; new Worker(new URL('./main.js', import.meta.url))`,
  // As tsx and ts-node do, it reads the file past Node's hooks.
  'compiles.cjs': `require.extensions['.src'] = (module, file) => {
      const source = require('node:fs').readFileSync(file, 'utf8')
      module._compile(require('esbuild').transformSync(source, { format: 'cjs' }).code, file)
    }
    require('./compiled.src')`,
  'compiled.src': `import 'dotscore/install'; console.log(['ab'._len(), '_len' in {}].join())`,
  'untyped/package.json': '{}',
  'untyped/module.js': `import './script.js'; console.log('a'._len())`,
  'untyped/script.js': `console.log('ab'._len(), typeof this)`,
  'untyped/module.ts': `import './script.ts'; console.log('a'._len() as number)`,
  'untyped/script.ts': `console.log('ab'._len() as number, typeof this)`,
  'typed.ts': `import 'dotscore/install'; import old from './typed.cts'; import './typed.mts'
    console.log([old, { a: 1 }?._at<number>('a')!, '_len' in {}].join())`,
  'typed.cts': `import type { A } from './gone.ts'; const n: number = 'ab'._len(); module.exports = n`,
  'typed.mts': `console.log(('abc' satisfies string)._len())`,
}

const BOTH = ['Node 20', 'Node 24']

for (const [runtimes, what, main, expected] of [
  [BOTH, 'an ES module that imports CommonJS', 'main.js', '2,1,false'],
  [BOTH, 'CommonJS that imports an ES module', 'first.cjs', '2,1,false'],
  [BOTH, 'CommonJS that requires an ES module', 'requires.cjs', '3'],
  // Node 20 shows these to no hook.
  [['Node 24'], 'the imports of a required ES module', 'requires-deep.cjs', '3'],
  [BOTH, "what another tool's hook compiled", 'compiles.cjs', '2,false'],
  [BOTH, 'a worker', 'threads.js', '2,1,false'],
  [BOTH, 'files whose package has no type', 'untyped/module.js', '2 object\n1'],
  [['Node 24'], 'TypeScript in both module systems', 'typed.ts', '3\n2,1,false'],
  [['Node 24'], 'TypeScript whose package has no type', 'untyped/module.ts', '2 object\n1'],
]) {
  for (const runtime of runtimes) {
    test(`${runtime} runs ${what}`, () =>
      inProject(FILES, async cwd => {
        const printed = await runCommand(commandFor(runtime, '--import', 'dotscore/register', main), { cwd })
        assert.equal(printed, `${expected}\n`)
      }))
  }
}

for (const [runtime, main] of [
  ['Node 20', 'main.mts'],
  ['Node 20', 'main.cts'],
  ['Node 24', 'main.mts'],
]) {
  test(`${runtime} reports the line of a throw in ${main} after tsx`, () => {
    const source = `import 'dotscore/methods'
      const size: number = [1]._len?.()._pipe(String)._len()

      if (size === 1) throw new Error('here')
      ${'console.log(size)\n'.repeat(10)}`
    return inProject({ [main]: source }, async cwd => {
      const command = commandFor(runtime, '--import', 'tsx', '--import', 'dotscore/register', main)
      const { stderr } = await attemptCommand(command, { cwd, env: { TSX_DISABLE_CACHE: '1' } })
      assert.ok(stderr.includes(`${main}:4:29`), stderr)
      assert.doesNotMatch(stderr, /dotscore: /)
    })
  })
}

for (const runtime of ['Bun', 'Deno']) {
  test(`${runtime} is told to use a plugin`, () =>
    inProject({ 'main.js': `import 'dotscore/register'` }, async cwd => {
      const { stderr } = await attemptCommand(commandFor(runtime, 'main.js'), { cwd })
      assert.match(stderr, /Error\S*: dotscore\/register needs Node/i)
    }))
}

test.run()
