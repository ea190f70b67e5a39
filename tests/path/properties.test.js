import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { anyKey, forAll, plainRecord } from '../support/generated.js'

const { at, deleteAt, hasAt, setAt, withAt } = api
const test = suite('properties of paths')

// Not `length`: an array takes only a number there.
const steps = fc.array(
  fc.oneof(
    anyKey.filter(key => key !== 'length'),
    fc.nat(2),
  ),
  { minLength: 1, maxLength: 4 },
)
const noise = fc.string({ unit: fc.constantFrom(...'a0.[]"\'\\ \n-'), maxLength: 10 })
const marker = Symbol('marker')

test('at reads what setAt wrote, and deleteAt takes it away', () => {
  forAll(plainRecord, steps, (record, path) => {
    const subject = setAt(structuredClone(record), path, marker)
    assert.deepEqual([at(subject, path), hasAt(subject, path)], [marker, true])
    deleteAt(subject, path)
    assert.notEqual(at(subject, path), marker)
  })
})

test('withAt gives what setAt would, and changes nothing', () => {
  forAll(plainRecord, steps, (subject, path) => {
    const before = structuredClone(subject)
    const result = withAt(subject, path, marker)
    assert.deepEqual(subject, before)
    assert.deepEqual(result, setAt(before, path, marker))
  })
})

test('any keys can be spelt as text', () => {
  const spell = (key, quote) =>
    typeof key === 'number' ? `[${key}]` : `[${quote}${key.replace(/["'\\]/g, '\\$&')}${quote}]`
  forAll(fc.array(fc.oneof(noise, fc.nat(3)), { minLength: 1 }), fc.constantFrom('"', "'"), (keys, quote) => {
    assert.deepEqual(setAt({}, keys.map(key => spell(key, quote)).join(''), marker), setAt({}, keys, marker))
  })
})

test('any text is a path for reading and writing alike, or a TypeError that changes nothing', () => {
  let [accepted, refused] = [0, 0]
  forAll(fc.array(noise, { minLength: 10 }), paths => {
    for (const path of paths) {
      const subject = {}
      try {
        setAt(subject, path, marker)
      } catch (error) {
        assert.match(`${error}`, /^TypeError: setAt: .*malformed at index \d+$/s)
        assert.throws(() => at({}, path), /^TypeError: at/)
        assert.deepEqual(subject, {})
        refused++
        continue
      }
      assert.equal(at(subject, path), marker)
      accepted++
    }
  })
  assert.ok(accepted > 500 && refused > 500, `${accepted} accepted and ${refused} refused`)
})

test('a long malformed path is refused without backtracking', () => {
  for (const path of [`a["${'\\\\'.repeat(200_000)}`, '['.repeat(200_000), `a[${'1'.repeat(200_000)}`]) {
    assert.throws(() => at({}, path), /^TypeError: at/)
  }
})

test.run()
