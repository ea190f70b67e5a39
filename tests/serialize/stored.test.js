import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { suite } from 'uvu'
import { assertSameGraph, readers, tag, writers } from './support.js'
import { constructors, version1 } from './values.js'

const test = suite('serialize: stored text')

// Users keep such text for years. Never write this file again: give a later version a file of its own.
const stored = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8')

for (const [name, read] of Object.entries(readers)) {
  test(`${name} opens version 1`, () => {
    const { values, increment } = read(stored, { constructors, functions: true })
    assertSameGraph(values, version1)
    assert.equal(increment(1), 2)
  })

  test(`${name} opens a Float16Array where the engine has one, and refuses it elsewhere`, () => {
    const open = () => read(JSON.stringify(tag('Float16Array', { bytes: 'ADw=' })))
    if (globalThis.Float16Array) assert.deepEqual(open(), Float16Array.of(1))
    else assert.throws(open, /"Float16Array".*no such class/)
  })
}

test('the writers still write version 1', () => {
  for (const write of Object.values(writers)) assert.deepEqual(JSON.parse(write(version1)), JSON.parse(stored).values)
})

test.run()
