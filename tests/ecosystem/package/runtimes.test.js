import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { EXPECTED } from '../consumers/tour.js'
import { runCommand } from '../support/processes.js'
import { commandFor, runtimes } from '../support/runtimes.js'
import { REPORT } from './report.js'

const test = suite('runtimes')

for (const runtime of runtimes) {
  const run = async (file, ...flags) => JSON.parse(await runCommand(commandFor(runtime, ...flags, `consumers/${file}`)))

  test(`${runtime} imports every entry`, async () => assert.deepEqual(await run('import.js'), REPORT))

  test(`${runtime} requires every entry`, async () => assert.deepEqual(await run('require.cjs'), REPORT))

  test(`${runtime} shares traps and methods between import and require`, async () => {
    assert.deepEqual(await run('both.js'), {
      skipped: [],
      refusal: 'Overdrawn ["balance",-1]',
      untrapped: true,
      left: false,
    })
  })

  test(`${runtime} runs the functions with Object.prototype frozen, and refuses the methods`, async () => {
    const { results, refusal } = await run('frozen.js')
    assert.deepEqual(results, EXPECTED)
    assert.match(refusal, /frozen.*plain functions/)
  })

  if (!runtime.startsWith('Node')) continue

  test(`${runtime} is that version`, async () => {
    assert.match(await runCommand(commandFor(runtime, '--version')), new RegExp(`^v${runtime.slice(-2)}\\.`))
  })

  test(`${runtime} runs it with code generation off and __proto__ forbidden`, async () => {
    assert.deepEqual(await run('import.js', '--disallow-code-generation-from-strings', '--disable-proto=throw'), REPORT)
  })
}

test.run()
