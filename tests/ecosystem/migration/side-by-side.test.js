// Runs the examples in the tables of docs/migration.md, so the guide is its own list of cases.
// generated.test.js runs the tables that have a `differences` column.
import assert from 'node:assert/strict'
import * as functions from 'dotscore'
import * as array from 'dotscore/array'
import * as events from 'dotscore/events'
import { install, uninstall } from 'dotscore/install'
import * as number from 'dotscore/number'
import { suite } from 'uvu'
import { sections, setup } from '../../../scripts/docs/migration-guide.js'
import { libraries } from './libraries.js'

uninstall()

const AsyncFunction = (async () => {}).constructor
const OURS = { ...functions.omit(functions, ['delete', 'try', 'new']), array, events, number, install }
const INPUTS = [...setup.matchAll(/^const (\w+) = (?!.*=>)/gm)].map(([, name]) => name)

const NO_WORKAROUND = '–'

/** A cell's `call`, with the `result` that it claims or the pattern of the `error`, if it claims either. */
function readCell(cell) {
  const [, call, result, error] = /^`([^`]+)`(?: → `([^`]+)`| throws `([^`]+)`)?$/.exec(cell)
  return { call, result, error }
}

/** Runs code on new data, and gives its result with the data as it left them, hidden properties included. */
async function evaluate(code, scope) {
  const names = { ...OURS, ...scope }
  const body = `${setup}\nreturn [(${code}), [${INPUTS}]]`
  const [result, inputs] = await new AsyncFunction(...Object.keys(names), body)(...Object.values(names))
  return { result, inputs: inputs.map(input => Object.getOwnPropertyNames(input).map(key => [key, input[key]])) }
}

async function assertHolds({ call, result, error }, scope) {
  assert.ok(result ?? error, `${call} claims nothing`)
  if (error) return assert.rejects(evaluate(call, scope), (await evaluate(error)).result)
  // In one run, so that both sides mean the same `Point`.
  const [actual, expected] = (await evaluate(`[(${call}), (${result})]`, scope)).result
  assert.deepEqual(actual, expected)
}

function testAgreement(test, row, { name, scope }) {
  const [theirs, ours] = row.map(cell => readCell(cell).call)
  test(`${name}: ${theirs} is ${ours}`, async () => {
    const outcome = await evaluate(ours)
    assert.deepEqual(outcome, await evaluate(theirs, scope))
    assert.notDeepEqual(outcome, await evaluate('undefined'), 'the calls show nothing')
  })
}

function testDifference(test, [difference, theirCell, ourCell, workaround], { name, scope }) {
  test(`unlike ${name}, ${difference}`, async () => {
    const [theirs, ours] = [theirCell, ourCell].map(readCell)
    assert.notEqual(theirs.result, ours.result)
    await assertHolds(theirs, scope)
    await assertHolds(ours)
    if (workaround !== NO_WORKAROUND) await assertHolds({ ...theirs, call: readCell(workaround).call })
  })
}

/** For a library that is not installed: the first cell describes it, and the others are dotscore's. */
function testOurSide(test, [description, ...cells]) {
  test(description, async () => {
    for (const cell of cells.filter(cell => cell !== NO_WORKAROUND)) {
      install()
      await assertHolds(readCell(cell)).finally(uninstall)
    }
  })
}

for (const { title, tables } of sections) {
  const test = suite(title)
  for (const { columns, rows } of tables.filter(({ columns }) => !columns.includes('differences'))) {
    const testRow = columns[0] === 'difference' ? testDifference : testAgreement
    for (const row of rows) {
      const runners = libraries[title].filter(({ lacks }) => !lacks?.test(row.join()))
      assert.ok(runners.length || !libraries[title].length, `No library runs ${row[0]}`)
      if (!runners.length) testOurSide(test, row)
      for (const library of runners) testRow(test, row, library)
    }
  }
  test.run()
}
