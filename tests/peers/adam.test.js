import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('coming from adam')

const symbol = Symbol('s')
const mixed = () => ({ a: 1, b: '2', c: 3 })
const isNumber = value => api.is(value, 'number')

test('getFields, getValues, getSize and isSizeMore are keysIn, values and len', () => {
  assert.deepEqual(api.keysIn(Object.create(mixed()), isNumber), ['a', 'c'])
  assert.deepEqual([api.values(mixed(), isNumber), api.len(mixed(), isNumber)], [[1, 3], 2])
})

test('getPropertySymbols is keysIn with a test of the key', () => {
  assert.deepEqual(
    api.keysIn({ a: 1, [symbol]: 2 }, (_, key) => api.is(key, 'symbol')),
    [symbol],
  )
})

test('getValueKey and select are find, keys and findValue', () => {
  assert.deepEqual([api.find({ a: 1, b: 1 }, 1), api.keys({ a: 1, b: 1 }, n => n === 1)], ['a', ['a', 'b']])
  assert.equal(
    api.findValue(mixed(), value => !isNumber(value)),
    '2',
  )
})

test('map, copy and change are map over pick, with no target, another or the subject', () => {
  const subject = mixed()
  const numbers = api.pick(subject, isNumber)
  const toText = value => api.cast(value, 'string')
  assert.deepEqual(api.map(numbers, toText), { a: '1', c: '3' })
  assert.deepEqual(api.map(numbers, toText, { z: 0 }), { z: 0, a: '1', c: '3' })
  api.map(numbers, toText, subject)
  assert.deepEqual(subject, { a: '1', b: '2', c: '3' })
})

test('fromArray is keyBy, and deleteKeyField is map with omit', () => {
  assert.deepEqual(
    api.map(api.keyBy([{ id: 'p', n: 1 }], 'id'), row => api.omit(row, ['id'])),
    { p: { n: 1 } },
  )
})

test('remove, split, empty, reverse and transform are remove, partition, clear, invert and cast', () => {
  const list = [1, 2]
  assert.deepEqual(
    [api.remove(mixed(), isNumber), api.partition(mixed(), ['b'])],
    [{ b: '2' }, [{ b: '2' }, { a: 1, c: 3 }]],
  )
  assert.deepEqual([api.clear(mixed()), api.invert(list), list], [{}, [2, 1], [1, 2]])
  assert.deepEqual([api.cast('7.8', 'integer'), api.cast('a + b', 'function')()], [8, 'a + b'])
})

test('getType, getClass, isKindOf, isEmpty and getFreeField are typeOf, classOf, is and freeKey', () => {
  assert.deepEqual(
    [api.typeOf(null), api.classOf([]), api.is(-3, 'odd'), api.is({}, 'empty')],
    ['null', 'Array', true, true],
  )
  assert.equal(api.freeKey({ a5: 1 }, { prefix: 'a', start: 5 }), 'a6')
})

test.run()
