import assert from 'node:assert/strict'
import * as dotscore from 'dotscore'
import { suite } from 'uvu'
import { VALUES } from './values.js'

const { assignDeep, clone, deserialize, diff, eq, extendDeep, format, memo, merge, mergeBy, serialize } = dotscore
const test = suite('real values in every deep function')

const COPIES = {
  clone: holder => clone(holder, -1),
  'a shallow clone': holder => ({ value: clone(holder.value) }),
  merge: holder => merge({ value: 0 }, holder),
  mergeBy: holder => mergeBy({ value: 0 }, { arrays: 'union' }, holder),
  assignDeep: holder => assignDeep({}, holder),
  extendDeep: holder => extendDeep({}, holder),
  mapKeys: holder => dotscore.mapKeys(holder, (_, key) => key, -1),
  mapDeep: holder => dotscore.mapDeep(holder, leaf => leaf),
  withAt: holder => dotscore.withAt(holder, 'other', 1),
  withoutAt: holder => dotscore.withoutAt({ ...holder, other: 1 }, 'other'),
  withPatch: holder => dotscore.withPatch({}, dotscore.patchTo({}, holder)),
}

for (const [title, { make, read, readStored = read, constructors, isCarried, refusal }] of Object.entries(VALUES)) {
  test(`${title}: each copy works, and the original is unchanged`, () => {
    for (const [name, copy] of Object.entries(COPIES)) {
      const value = make(7)
      assert.deepEqual([read(copy({ value }).value), read(value)], [7, 7], name)
    }
  })

  test(`${title}: different values are unequal`, () => {
    const value = make(7)
    assert.deepEqual(
      [eq(value, make(8), -1), eq(value, make(7), -1), eq(value, clone(value, -1), -1)],
      [false, !isCarried, true],
    )
    assert.deepEqual(Object.keys(diff({ value }, { value: make(8) })), ['value'])
    assert.notDeepEqual(dotscore.patchTo({ value }, { value: make(8) }), [])
    const remembered = memo(read)
    assert.deepEqual([remembered(value), remembered(make(8))], [7, 8])
    assert.match(format({ value }), /^{value:[^\n]+}$/)
    dotscore.walk({ value }, () => {})
    assert.equal(read(value), 7)
  })

  test(`${title}: storing ${refusal && readStored === read ? 'refuses by name' : 'keeps the data'}`, () => {
    const store = () => deserialize(serialize({ value: make(7) }), { constructors }).value
    if (refusal && readStored === read)
      assert.throws(store, error => refusal.test(error.message) && /at value/.test(error.message))
    else assert.equal(readStored(store()), 7)
  })

  if (isCarried) {
    test(`${title}: a deep freeze passes over it`, () => {
      assert.equal(Object.isFrozen(dotscore.freeze({ value: make(7) }, -1).value), false)
    })
  }
}

test.run()
