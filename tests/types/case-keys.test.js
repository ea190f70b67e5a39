import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { linesWithErrors } from '../support/editor.js'

const test = suite('the type of caseKeys')

test('has the key that the call returns', () => {
  const keys = fc.sample(fc.string({ unit: fc.constantFrom(...'abAB1_-$ .éÉßяЯ名'), maxLength: 8 }), {
    seed: 2024,
    numRuns: 120,
  })
  const lines = ['camel', 'pascal', 'snake', 'kebab', 'constant'].flatMap(style =>
    keys.map(key => {
      const subject = JSON.stringify({ [key]: 1 })
      const expected = JSON.stringify(api.caseKeys({ [key]: 1 }, style))
      return `caseKeys(${subject}, '${style}') satisfies Record<keyof ${expected}, number>`
    }),
  )
  const wrong = "caseKeys({ a_b: 1 }, 'camel') satisfies Record<'a_b', number>"
  assert.deepEqual(linesWithErrors(["import { caseKeys } from 'dotscore'", ...lines, wrong].join('\n')), [wrong])
})

test.run()
