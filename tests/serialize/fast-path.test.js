import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'

const { observe, serialize } = api
const test = suite('serialize: ordinary objects and arrays are not copied')

const local = { object: () => ({}), array: () => [] }
// These have other prototypes, so the general code writes them.
const foreign = runInNewContext('({ object: () => ({}), array: () => [] })')

const leaves = [1, -0, Number.NaN, 'a', null, undefined, 1n, () => 1, new Date(0), observe({ n: 1 }, assert.fail)]
const key = fc.constantFrom('a', 'b', '', '~', '0', '1', '3', '$dotscore', 'toJSON', '__proto__')
/** The value of an entry is a leaf, or `{ link }` to any of the holders. */
const value = fc.oneof(fc.constantFrom(...leaves), fc.record({ link: fc.nat(5) }))
const entry = fc.tuple(key, value)
const holder = fc.oneof(
  fc.record({ type: fc.constant('object'), items: fc.constant([]), entries: fc.array(entry, { maxLength: 4 }) }),
  fc.record({
    type: fc.constant('array'),
    items: fc.array(value, { maxLength: 3 }),
    entries: fc.array(entry, { maxLength: 1 }),
  }),
)

/** Builds the graph in a realm, frozen so that a write to it throws. */
function build(plans, realm) {
  const holders = plans.map(({ type }) => realm[type]())
  for (const [index, { items, entries }] of plans.entries()) {
    for (const [name, planned] of [...items.entries(), ...entries]) {
      const child = planned?.link === undefined ? planned : holders[planned.link % holders.length]
      Object.defineProperty(holders[index], name, { value: child, enumerable: true, configurable: true })
    }
  }
  return holders.map(Object.freeze)[0]
}

test('writes the same text as the general code, and changes nothing', () => {
  const options = fc.constantFrom(undefined, true, false)
  forAll(fc.array(holder, { minLength: 1, maxLength: 6 }), options, (plans, flags) => {
    assert.equal(serialize(build(plans, local), flags), serialize(build(plans, foreign), flags))
  })
})

test("writes an instance's keys, also those that its toJSON hides", () => {
  class User {
    name = 'a'
    password = 'x'
    toJSON() {
      return { name: this.name }
    }
  }
  assert.deepEqual(JSON.parse(serialize(new User())).props, { name: 'a', password: 'x' })
})

test.run()
