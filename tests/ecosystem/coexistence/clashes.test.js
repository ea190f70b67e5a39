import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { baselineOf, outcomeOf } from './outcome.js'
import { programs } from './programs/clashes.js'

const test = suite('known clashes')

for (const [name, program] of Object.entries(programs)) {
  const { symptom, except } = program
  const title = symptom ? `${name} clashes until ${except.join(' and ')} is left out` : `${name} does not clash`

  test(title, async () => {
    const baseline = await baselineOf('clashes', name, program)
    const outcome = await outcomeOf('clashes', name, 'before')
    if (!symptom) return assert.deepEqual(outcome, baseline)
    assert.notDeepEqual(outcome, baseline)
    assert.match(outcome.result ?? outcome.error, symptom)
    assert.deepEqual(await outcomeOf('clashes', name, 'before', { except }), baseline)
  })
}

test.run()
