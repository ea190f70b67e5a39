import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('ground rules: wrong arguments')

const fn = () => true
const NOT_FUNCTIONS = ['a', 1, {}]
const NOT_OBJECTS = ['a', 1, true]
const NOT_PATHS = [null, true, {}, 'a[']
const NOT_DURATIONS = [-1, Number.NaN, '1']
const MISSING = [undefined, null]

/** The functions, the wrong values, and the arguments with one of them in its place. */
const CASES = [
  ['keys values entries len keysIn toArray toObject', NOT_FUNCTIONS, wrong => [{}, wrong]],
  [
    'some every map flatMap forEach forIn findValue mapKeys walk mergeWith attempt trap pipe',
    [...MISSING, ...NOT_FUNCTIONS],
    wrong => [{}, wrong],
  ],
  ['reduce', [...MISSING, ...NOT_FUNCTIONS], wrong => [{}, wrong, 0]],
  ['pick omit partition', [...MISSING, ...NOT_FUNCTIONS], wrong => [{}, wrong]],
  ['map flatMap pick', NOT_OBJECTS, wrong => [{}, fn, wrong]],
  ['split', [...NOT_OBJECTS, {}, [1]], wrong => [{}, wrong]],
  ['at hasAt setAt withAt deleteAt ensureAt', [undefined, fn, ...NOT_PATHS], wrong => [{}, wrong, 1]],
  ['keyBy groupBy pluck maxBy minBy', NOT_PATHS, wrong => [[{}], wrong]],
  ['groupBy pluck', [undefined], wrong => [[], wrong]],
  ['assign extend remove derive assignDeep extendDeep assignKnown', [...MISSING, ...NOT_OBJECTS], wrong => [wrong]],
  ['setAt deleteAt ensureAt hide', [...MISSING, ...NOT_OBJECTS], wrong => [wrong, 'a', 1]],
  ['create merge', NOT_OBJECTS, wrong => [wrong]],
  ['withAt', NOT_OBJECTS, wrong => [wrong, 'a', 1]],
  ['create derive contains merge assignDeep extendDeep assignKnown freeKey', NOT_OBJECTS, wrong => [{}, wrong]],
  ['create', [1, null], wrong => [{}, { a: wrong }]],
  ['remove hide', [...MISSING, {}, true], wrong => [{}, wrong]],
  ['walk mergeWith', NOT_OBJECTS, wrong => [{}, fn, wrong]],
  ['freeKey', [{ prefix: 1 }, { start: '1' }, { start: 0.5 }, { start: Infinity }], wrong => [{}, wrong]],
  ['is cast', [...MISSING, 1, {}, fn, '', 'nope', Object.create(null)], wrong => [1, wrong]],
  ['format', [1, true, {}], wrong => [{}, wrong]],
  ['log', NOT_FUNCTIONS, wrong => [{}, 'message', wrong]],
  ['log', ['loud', 'toString', '_map', 1], wrong => [{}, 'message', undefined, wrong]],
  ['attempt', NOT_FUNCTIONS, wrong => [{}, fn, wrong]],
  ['attempt', NOT_FUNCTIONS, wrong => [{}, fn, fn, wrong]],
  ['wait', [...MISSING, ...NOT_DURATIONS], wrong => [{}, wrong]],
  ['memo debounce throttle', [...MISSING, ...NOT_FUNCTIONS], wrong => [wrong]],
  ['memo debounce throttle', NOT_DURATIONS, wrong => [fn, wrong]],
  ['memo', [{ seconds: -1 }, { max: -1 }, { max: '5' }, { key: 'id' }], wrong => [fn, wrong]],
  ['bind', [...MISSING, ...NOT_OBJECTS], wrong => [wrong, 'a', fn]],
  ['bind', [...MISSING, {}], wrong => [{}, wrong, fn]],
  ['bind', NOT_FUNCTIONS, wrong => [{}, 'a', wrong]],
  ['bind', NOT_DURATIONS, wrong => [{}, 'a', fn, wrong]],
  ['trap', [...MISSING, ...NOT_OBJECTS], wrong => [wrong, fn]],
  ['trap', [1, {}], wrong => [{}, fn, wrong]],
  ['trap', [null, {}], wrong => [{}, fn, 'No', wrong]],
]

for (const [names, wrongs, argumentsWith] of CASES) {
  for (const name of names.split(' ')) {
    test(`${name} refuses a wrong value in ${argumentsWith}`, () => {
      for (const wrong of wrongs)
        assert.throws(() => api[name](...argumentsWith(wrong)), new RegExp(`^TypeError: ${name}: expected \\S`))
    })
  }
}

test('an in-place call with a wrong last source changes nothing', () => {
  for (const name of ['assignDeep', 'extendDeep']) {
    const subject = {}
    assert.throws(() => api[name](subject, { a: 1 }, 'text'), TypeError)
    assert.deepEqual(subject, {})
  }
})

test.run()
