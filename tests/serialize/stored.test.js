import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { defineCodec } from 'dotscore'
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

class Price {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

const storedVersion2 = readFileSync(new URL('fixtures/version-2.json', import.meta.url), 'utf8')

test('version 2 opens, and is written as it was', () => {
  const undo = defineCodec(Price, { encode: price => price.cents, decode: cents => new Price(cents) })
  for (const read of Object.values(readers)) {
    const value = read(storedVersion2, { constructors: { Price } })
    const { query, headers, failure, total, paid } = value
    assert.deepEqual(
      [query.getAll('a'), headers.getSetCookie(), headers.get('accept')],
      [['1', '2 3'], ['a=1', 'b=2'], 'text/plain'],
    )
    assert.deepEqual([failure.code, failure.message, failure.stack, failure.tries], [23, 'too slow', 'at fetch', 3])
    assert.deepEqual([total.cents, paid === total], [500n, true])
    for (const write of Object.values(writers)) assert.deepEqual(JSON.parse(write(value)), JSON.parse(storedVersion2))
  }
  undo()
})

test.run()
