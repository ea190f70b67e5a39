import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { suite } from 'uvu'
import { root } from '../support/project.js'
import { baselineOf, outcomeOf } from './outcome.js'

const TOPICS = ['platform', 'servers', 'views', 'state', 'validation', 'data', 'tools']
const test = suite('everyday programs')

// The page is the list of expectations, so it cannot claim what no test shows.
const page = readFileSync(join(root, 'docs/coexistence.md'), 'utf8')

function rowsUnder(heading) {
  const section = page.split(/^## /m).find(text => text.startsWith(heading))
  return section
    .match(/^\|.*/gm)
    .slice(2)
    .map(row => row.slice(2, -2).split(' | '))
}

const safe = rowsUnder('What is safe').flatMap(([, programs]) => programs.split(', '))
const broken = rowsUnder('The iterator').flatMap(([programs]) => programs.split(', '))
const names = []

for (const topic of TOPICS) {
  const { programs } = await import(`./programs/${topic}.js`)
  for (const [name, program] of Object.entries(programs)) {
    names.push(name)
    let baseline

    test(`${name} gives the same result with the methods loaded before or after it`, async () => {
      baseline = await baselineOf(topic, name, program)
      for (const when of ['before', 'after']) assert.deepEqual(await outcomeOf(topic, name, when), baseline)
    })

    test(`${name} is ${broken.includes(name) ? 'broken' : 'unharmed'} by the iterator`, async () => {
      const outcome = await outcomeOf(topic, name, 'before', { iterator: true })
      assert.ok(baseline)
      assert.equal(!isDeepStrictEqual(outcome, baseline), broken.includes(name), JSON.stringify(outcome))
    })
  }
}

test('the page lists exactly these programs', () => {
  assert.deepEqual(safe.toSorted(), names.toSorted())
  for (const name of broken) assert.ok(names.includes(name), name)
})

test.run()
