// Runs the tables of docs/migration.md, so the guide is its own list of cases.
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
const OURS = { ...functions.omit(functions, ['delete', 'try', 'new']), array, events, number }
const INPUTS = [...setup.matchAll(/^const (\w+) = (?!.*=>)/gm)].map(([, name]) => name)

const codeIn = cell => /^(?:throws )?`(.+)`$/.exec(cell)[1]

/** Runs a cell on new data, and gives its result with the data as it left them, hidden properties included. */
async function evaluate(cell, scope) {
  const names = { ...OURS, ...scope }
  const body = `${setup}\nreturn [(${codeIn(cell)}), [${INPUTS}]]`
  const [result, inputs] = await new AsyncFunction(...Object.keys(names), body)(...Object.values(names))
  return { result, inputs: inputs.map(input => Reflect.ownKeys(input).map(key => [key, input[key]])) }
}

async function assertGives(call, gives, scope) {
  const { result: expected } = await evaluate(gives)
  if (gives.startsWith('throws')) await assert.rejects(evaluate(call, scope), expected)
  else assert.deepEqual((await evaluate(call, scope)).result, expected)
}

function testAgreement(test, [theirs, ours], { name, scope }) {
  test(`${name}: ${theirs} is ${ours}`, async () => {
    const outcome = await evaluate(ours)
    assert.deepEqual(outcome, await evaluate(theirs, scope))
    assert.notDeepEqual(outcome, await evaluate('`undefined`'), 'the calls show nothing')
  })
}

function testDifference(test, [difference, theirs, theirResult, ours, ourResult], { name, scope }) {
  test(`unlike ${name}, ${difference}`, async () => {
    assert.notEqual(theirResult, ourResult)
    await assertGives(theirs, theirResult, scope)
    await assertGives(ours, ourResult)
  })
}

function testExample(test, row) {
  test(row[0], async () => {
    install()
    await assertGives(...row.slice(-2)).finally(uninstall)
  })
}

for (const { title, tables } of sections) {
  const test = suite(title)
  for (const { columns, rows } of tables) {
    const testRow = columns[0] === 'difference' ? testDifference : testAgreement
    for (const row of rows) {
      if (!libraries[title].length) testExample(test, row)
      for (const library of libraries[title]) if (!library.lacks?.test(row.join())) testRow(test, row, library)
    }
  }
  test.run()
}
