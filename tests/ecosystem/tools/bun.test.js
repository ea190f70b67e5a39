import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { attemptCommand, runCommand } from '../support/processes.js'
import { commandFor } from '../support/runtimes.js'
import { assertSmall, printedBy, THREE_CALLS } from './programs.js'
import { inProject } from './project.js'

const test = suite('the plugin in Bun')

const FILES = {
  'preload.js': `import { bun } from 'dotscore/plugin'; Bun.plugin(bun())`,
  'bunfig.toml': `preload = ["./preload.js"]\n[test]\npreload = ["./preload.js"]`,
  'result.ts': `import 'dotscore/methods'
    import old from './old.cjs'
    import { size } from '../kit/index.js'
    const stock: Record<string, number> = { nails: 40, bolts: 0 }
    export const result = [stock._pick(n => n > 0), old, size, '_len' in {}]`,
  'old.cjs': `module.exports = 'ab'._len() + require('./leaf.js').n`,
  'leaf.js': `export const n = 'a'._len()`,
  'raw.js': 'a._len()',
  'text.js': `import text from './raw.js' with { type: 'text' }; print(text)`,
  '../kit/index.js': `export const size = 'abcd'._len()`,
  'main.ts': `import { result } from './result.ts'; (globalThis.print ?? console.log)(JSON.stringify(result))`,
  'build.js': `import { bun } from 'dotscore/plugin'
    const { outputs } = await Bun.build({ entrypoints: [process.argv[2]], minify: true, plugins: [bun()] })
    console.log(await outputs[0].text())`,
}

const RESULT = `[{"nails":40},3,4,false]`

const bun = (cwd, ...args) => runCommand(commandFor('Bun', ...args), { cwd })

test('bun run rewrites both module systems and a package beside the project', () =>
  inProject(FILES, async cwd => assert.equal(await bun(cwd, 'main.ts'), `${RESULT}\n`)))

test('bun test does too, also in a mock', () => {
  const spec = `import { expect, mock, test } from 'bun:test'
    import { result } from './result.ts'
    mock.module('./leaf.js', () => ({ n: 'abc'._len() }))
    test('result', async () => expect([result, (await import('./leaf.js')).n]).toEqual([${RESULT}, 3]))`
  return inProject({ ...FILES, 'a.test.ts': spec }, async cwd => {
    const [binary] = commandFor('Bun')
    const { status, stderr } = await attemptCommand([binary, 'test', '--no-install', './a.test.ts'], { cwd })
    assert.match(stderr, / 1 pass/)
    assert.equal(status, 0)
  })
})

test('Bun.build does too, leaves text alone, and three methods stay small', () =>
  inProject({ ...FILES, 'bunfig.toml': '', 'three.js': THREE_CALLS }, async cwd => {
    assert.equal(printedBy(await bun(cwd, 'build.js', 'main.ts')), JSON.stringify([RESULT]))
    assert.equal(printedBy(await bun(cwd, 'build.js', 'text.js')), '["a._len()"]')
    assertSmall(await bun(cwd, 'build.js', 'three.js'))
  }))

test('without the plugin, dotscore/methods says what is missing', () =>
  inProject({ 'main.js': THREE_CALLS }, async cwd => {
    assert.match((await attemptCommand(commandFor('Bun', 'main.js'), { cwd })).stderr, /build step .* is missing/)
  }))

test.run()
