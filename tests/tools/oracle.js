import assert from 'node:assert/strict'
import { realmWith, rewritten } from './realm.js'

export const runPatched = realmWith('dotscore/install')
export const runUnpatched = realmWith('dotscore')

/** What a program gave or threw, and all that it passed to `note`, as text. Of an error, only the class counts. */
async function outcomeOf(run, code) {
  const notes = []
  const note = (label, value) => {
    notes.push(label)
    return value
  }
  const show = value => JSON.stringify([value, notes], (_, part) => (part === undefined ? 'undefined' : part))
  const main = run(code)
  try {
    return show(await main(note))
  } catch (error) {
    return show(`threw ${error.name}`)
  }
}

/** Asserts that the body of an async function does the same with the installed methods and under the rewrite. */
export async function assertAsPatched(body, compile = code => code, filename = 'file.cjs') {
  const source = `return async function main(note) {\n${body}\n}`
  const code = rewritten(source, filename)
  const expected = await outcomeOf(runPatched, compile(source))
  const actual = await outcomeOf(runUnpatched, compile(code))
  assert.equal(actual, expected, `${source}\n${code}\ngave ${actual}\nnot  ${expected}`)
  assert.equal(code.split('\n').length, source.split('\n').length)
  assert.equal(rewritten(code, filename), code)
  return expected
}
