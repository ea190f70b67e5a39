import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'
import { bare, diamonds, nested, ring } from '../support/shapes.js'

const { observe, patchTo, withPatch } = api
const test = suite('patchTo with json')

const asJson = (a, b) => patchTo(a, b, { json: true })
const sent = value => JSON.parse(JSON.stringify(value) ?? 'null')

test('takes undefined as absent, and a Date as its text', () => {
  assert.deepEqual(asJson({ a: 1, at: new Date(0) }, { a: undefined, at: new Date(0), b: undefined }), [
    { op: 'remove', path: '/a' },
  ])
  assert.deepEqual(asJson({ a: undefined }, { a: new Date(0) }), [
    { op: 'add', path: '/a', value: '1970-01-01T00:00:00.000Z' },
  ])
})

test('is the patch between what JSON.stringify writes', () => {
  class Point {
    x = [1]
  }
  const byKey = { toJSON: key => (key === 'a' ? undefined : [typeof key, key]) }
  const primitives = [undefined, null, 1, -0, Number.NaN, '', 'a', false, Symbol('s')]
  const objects = [() => 1, new Date(0), new Date(Number.NaN), new Map([[1, 2]]), Uint8Array.of(1), new Point(), byKey]
  const odd = [Object(1), Object('a'), Object(false), [, 1], bare({ a: 1 }), observe({ a: [1] }, assert.fail)]
  const key = fc.constantFrom('a', 'b', '0', '__proto__', 'toJSON', 'a/b')
  const { value } = fc.letrec(tie => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...primitives, ...objects, ...odd),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }))
  forAll(value, value, (a, b) => {
    const patch = asJson(a, b)
    assert.deepEqual(patch, patchTo(sent(a), sent(b)))
    assert.deepEqual(withPatch(sent(a), sent(patch)), sent(b))
  })
})

test('names the place of what JSON cannot write', () => {
  assert.throws(() => asJson({}, { a: [ring()] }), /^TypeError: patchTo: .*cycle.*"\/a\/0\/next"/)
  assert.throws(() => asJson({ id: 1n }, {}), /^TypeError: patchTo: .*BigInt.*"\/id"/)
  const model = { toJSON: () => ({ model }) }
  assert.throws(() => asJson({}, model), /^TypeError: patchTo: .*cycle/)
  assert.throws(() => asJson({}, nested(20_000)), /^RangeError: patchTo: .*1200/)
})

test('works at 1,200 levels, and on objects that are held in many places', () => {
  assert.equal(asJson(nested(1200), nested(1200, 2)).length, 1)
  assert.deepEqual(asJson(diamonds(60), diamonds(60)), [])
  const models = () => nested(60, 1, next => ({ toJSON: () => ({ next, again: next }) }))
  assert.deepEqual(asJson(models(), models()), [])
})

test('ignores options that are no plain object, and throws for a wrong one', () => {
  for (const options of [1, [], null, { json: false }, { json: undefined }]) {
    assert.deepEqual(patchTo({}, { a: undefined }, options), [{ op: 'add', path: '/a', value: undefined }])
  }
  for (const wrong of [{ jsno: true }, { json: 1 }]) {
    assert.throws(() => patchTo({}, {}, wrong), /^TypeError: patchTo: expected/)
  }
})

test.run()
