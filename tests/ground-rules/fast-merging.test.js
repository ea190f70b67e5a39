// Plain objects take shorter paths through these functions. Each test compares with a subject or a call that does not.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { anyKey, forAll, plainRecord } from '../support/generated.js'

const test = suite('the fast paths of merging, omit and mapKeys agree with the general code')
const tag = Symbol('tag')

const LOCKS = {
  none() {},
  readOnly: (object, key) => Object.defineProperty(object, key, { value: 1, writable: false }),
  hidden: (object, key) => Object.defineProperty(object, key, { value: { b: 1 }, enumerable: false, writable: true }),
  getter: (object, key) => Object.defineProperty(object, key, { get: () => 1, enumerable: true }),
  closed: object => Object.preventExtensions(object),
}
const locks = fc.record({ lock: fc.constantFrom('none', ...Object.keys(LOCKS)), key: anyKey, isNested: fc.boolean() })
const documents = fc.tuple(plainRecord, plainRecord).map(([top, part]) => ({ ...top, part, [tag]: part.a }))

/** Copies a value. An object without a prototype always takes the general code. */
function copyWith(prototype, value) {
  if (Array.isArray(value)) return value.map(item => copyWith(prototype, item))
  if (typeof value !== 'object' || !value) return value
  const keys = Reflect.ownKeys(value)
  return Object.setPrototypeOf(Object.fromEntries(keys.map(key => [key, copyWith(prototype, value[key])])), prototype)
}

const WRITERS = {
  assign: api.assign,
  extend: api.extend,
  assignDeep: api.assignDeep,
  extendDeep: api.extendDeep,
  assignBy: (subject, ...sources) => api.assignBy(subject, { arrays: 'index', skipUndefined: true }, ...sources),
}

for (const [name, write] of Object.entries(WRITERS)) {
  test(`${name} writes and throws the same for a plain object as for one without a prototype`, () => {
    forAll(
      documents,
      fc.array(documents, { minLength: 1, maxLength: 2 }),
      locks,
      (data, sources, { lock, key, isNested }) => {
        const outcome = prototype => {
          const subject = copyWith(prototype, data)
          LOCKS[lock](isNested ? subject.part : subject, key)
          const error = api.attempt(subject, () => void write(subject, ...sources), String)
          return [error, Reflect.ownKeys(subject), copyWith(null, subject)]
        }
        assert.deepEqual(outcome(Object.prototype), outcome(null))
      },
    )
  })
}

test('merge returns the same for a plain object as for a Map', () => {
  forAll(plainRecord, plainRecord, (subject, source) => {
    assert.deepEqual(
      api.merge(subject, source),
      Object.fromEntries(api.merge(new Map(Object.entries(subject)), source)),
    )
  })
})

test('omit and mapKeys return the same without a depth as with a depth of 0', () => {
  forAll(documents, fc.array(fc.oneof(anyKey, fc.constantFrom(0, tag))), (subject, keys) => {
    const rename = (_, key) => keys[key.length] ?? key
    assert.deepEqual(api.omit(subject, keys), api.omit(subject, keys, 0))
    assert.deepEqual(api.mapKeys(subject, rename), api.mapKeys(subject, rename, 0))
  })
})

test.run()
