import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { anyKey, forAll, plainRecord, richData } from '../support/generated.js'
import { objectsIn } from '../support/shapes.js'

const test = suite('ground rules: nothing is mutated')

/** Fails if the call changes its inputs, or freezes any part of them. */
function assertUntouched(inputs, call) {
  const before = structuredClone(inputs)
  call()
  assert.deepEqual(inputs, before)
  assert.ok([...objectsIn(inputs)].every(Object.isExtensible))
}

/** The functions, and their arguments after the subject. */
const CALLS = [
  ['keys values entries len clean split format keysIn toArray maxBy minBy typeOf classOf invert', () => []],
  [
    'find some every map pick keyBy omit partition forEach forIn findValue groupBy walk pipe attempt',
    () => [value => value],
  ],
  ['has find join same diff', other => [other]],
  ['at hasAt pluck keyBy groupBy', (_, key) => [[key]]],
  ['pick omit partition', (_, key) => [[key]]],
  ['clone', () => [-1]],
  ['eq', other => [other, -1]],
  ['contains', other => [{ other }, -1]],
  ['mapKeys', (_, key) => [() => key, -1]],
  ['reduce', other => [(_, value) => value, other]],
  ['flatMap', other => [key => [[key, other]]]],
]

for (const [names, argumentsFor] of CALLS) {
  test(`${names} leave their inputs alone`, () => {
    forAll(richData, richData, anyKey, (subject, other, key) =>
      assertUntouched([subject, other], () => {
        for (const name of names.split(' ')) api[name](subject, ...argumentsFor(other, key))
      }),
    )
  })
}

test('functions that work in place leave their sources alone', () => {
  forAll(plainRecord, plainRecord, (source, later) =>
    assertUntouched([source, later], () => {
      for (const name of ['assign', 'extend', 'assignDeep', 'extendDeep', 'assignKnown'])
        api[name](api[name]({}, source), later)
      api.derive(source, later)
      api.mergeWith(source, value => value, later)
    }),
  )
})

test('a target that cannot take every entry takes none', () => {
  const sealed = () => Object.seal({ a: 0 })
  const readOnly = () => Object.defineProperty({ a: 0, b: 0 }, 'b', { writable: false })
  for (const make of [sealed, readOnly]) {
    for (const [name, write] of Object.entries({
      map: target => api.map({ a: 1, b: 2 }, n => n, target),
      flatMap: target => api.flatMap({ a: 1, b: 2 }, (key, n) => [[key, n]], target),
      pick: target => api.pick({ a: 1, b: 2 }, ['a', 'b'], target),
      split: target => api.split({ a: [1], b: [2] }, [target]),
    })) {
      const target = make()
      assert.throws(() => write(target), new TypeError(`${name}: expected b to be writable`))
      assert.deepEqual(target, make())
    }
  }
})

test('a list that cannot grow is left as it was', () => {
  const rows = Object.preventExtensions([{}])
  assert.throws(() => api.split({ a: [1, 2] }, rows), /split: expected 1 to be writable/)
  assert.throws(() => api.map([1, 2], n => n, rows), /map: expected 1 to be writable/)
  assert.throws(() => api.pick([1, 2], [0], rows), /pick: expected 1 to be writable/)
  assert.deepEqual(rows, [{}])
})

test.run()
