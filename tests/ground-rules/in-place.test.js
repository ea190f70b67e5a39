import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { objectsIn } from '../support/shapes.js'

const test = suite('ground rules: a call in place succeeds or changes nothing')

const key = fc.constantFrom('a', 'b', 0, 1, 2, 4, 'length')
const { data } = fc.letrec(tie => ({
  data: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, 5, null, 'x'),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('data')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}))
const collection = data.filter(value => value instanceof Object)

const pin = attributes => (holder, key) => Object.hasOwn(holder, key) && Reflect.defineProperty(holder, key, attributes)
const LOCKS = [
  Object.freeze,
  Object.seal,
  Object.preventExtensions,
  pin({ writable: false }),
  pin({ configurable: false }),
  pin({ writable: false, configurable: false }),
]
const locks = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...LOCKS), key), { minLength: 1, maxLength: 3 })

const stateOf = root =>
  [...objectsIn(root)].map(holder => [
    Object.isExtensible(holder),
    Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, { value, ...rest }]) => [
      key,
      value instanceof Object || value,
      rest,
    ]),
  ])

const CALLS = {
  assign: (subject, source) => api.assign(subject, source, source),
  extend: (subject, source) => api.extend(subject, source),
  assignDeep: (subject, source) => api.assignDeep(subject, source),
  extendDeep: (subject, source) => api.extendDeep(subject, source),
  assignKnown: (subject, source) => api.assignKnown(subject, source),
  remove: (subject, _, keys) => api.remove(subject, ...keys),
  'remove by test': subject => api.remove(subject, value => !value),
  clear: subject => api.clear(subject),
  cast: subject => api.cast(subject, 'empty'),
  setAt: (subject, source, keys) => api.setAt(subject, keys, source),
  'setAt of a number': (subject, _, keys) => api.setAt(subject, keys, 0),
  ensureAt: (subject, _, keys) => api.ensureAt(subject, keys),
  deleteAt: (subject, _, keys) => api.deleteAt(subject, keys),
  hide: (subject, _, keys) => api.hide(subject, keys[0], 0),
  bind: (subject, _, keys) => api.bind(subject, keys[0], () => {}),
  watch: (subject, _, keys) => api.watch(subject, keys[0], () => {}),
  freeze: subject => api.freeze(subject, -1),
  map: (target, source) => api.map(source, value => value, target),
  flatMap: (target, source) => api.flatMap(source, (key, value) => [[key, value]], target),
  pick: (target, source) => api.pick(source, () => true, target),
  split: (target, source) => api.split(source, target),
}

for (const [name, call] of Object.entries(CALLS)) {
  test(name, () => {
    const keys = fc.array(key, { minLength: 1, maxLength: 3 })
    const property = fc.property(collection, locks, collection, keys, (given, chosen, source, path) => {
      const subject = structuredClone(given)
      const holders = [...objectsIn(subject)]
      for (const [index, lock, key] of chosen) lock(holders[index % holders.length], key)
      const before = stateOf(subject)
      try {
        call(subject, source, path)
      } catch (error) {
        assert.match(String(error), new RegExp(`^(Type|Range)Error: (${name.split(' ')[0]}|clear): `))
        assert.deepEqual(stateOf(subject), before)
      }
    })
    fc.assert(property, { seed: 20_24, numRuns: 600 })
  })
}

test('no call makes a huge array, by one key or by many', () => {
  const steps = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [(n + 1) * 99_999, 1]))
  for (const source of [{ length: 4e9 }, { 0: 1, 900000000: 1 }, steps]) {
    for (const name of ['assign', 'assignDeep', 'map', 'flatMap']) {
      const list = []
      assert.throws(() => CALLS[name](list, source), new RegExp(`RangeError: ${name}: .*100000 places`))
      assert.deepEqual(list, [])
    }
    assert.throws(() => api.merge([], source), /RangeError: merge: .*100000 places/)
  }
  assert.throws(() => api.extend([], steps), /RangeError: extend/)
  assert.throws(() => api.hide([], 900000000, 1), /RangeError: hide/)
  assert.throws(() => api.bind([], 900000000, () => {}), /RangeError: bind/)
  assert.equal(api.assign([], Array(150_000).fill(0)).length, 150_000)
})

test('a typed array takes all the values or none', () => {
  const bytes = Uint8Array.of(1, 2)
  assert.throws(() => api.assign(bytes, [7, 8n]), /TypeError: assign/)
  assert.throws(() => api.assign(BigInt64Array.of(1n), [7]), /TypeError: assign/)
  assert.deepEqual(bytes, Uint8Array.of(1, 2))
})

test.run()
