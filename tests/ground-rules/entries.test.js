import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { bare } from '../support/shapes.js'

const test = suite('ground rules: entries and kinds')

const hidden = { value: 9 }
const OBJECT = [
  ['x', 1],
  ['y', 2],
]
const LIST = [
  [0, 1],
  [1, 2],
]
const MEMBERS = [
  [1, 1],
  [2, 2],
]
const MAP = [
  [true, 1],
  [7, 2],
]

const asObject = pairs => Object.fromEntries(pairs)
const asList = pairs => pairs.map(([, value]) => value)
const asMap = pairs => new Map(pairs)
const asSet = pairs => new Set(asList(pairs))

/** A subject, its entries, and how to make its kind of result from entries. */
const SUBJECTS = {
  'an object': [Object.defineProperties({ x: 1, y: 2 }, { hidden, [Symbol('s')]: hidden }), OBJECT, asObject],
  'an heir': [Object.assign(Object.create({ x: 9 }), { x: 1, y: 2 }), OBJECT, asObject],
  'an instance': [
    new (class {
      x = 1
      y = 2
      method() {}
    })(),
    OBJECT,
    asObject,
  ],
  'a function': [Object.assign(() => {}, { x: 1, y: 2 }), OBJECT, asObject],
  'a null-prototype object': [bare({ x: 1, y: 2 }), OBJECT, asObject],
  'an object like a list': [
    { 0: 1, length: 2 },
    [
      ['0', 1],
      ['length', 2],
    ],
    asObject,
  ],
  'an array': [Object.assign([1, 2], { note: 9 }), LIST, asList],
  'a subclass of Array': [class extends Array {}.of(1, 2), LIST, asList],
  'a typed array': [new Float32Array([1, 2]), LIST, asList],
  'a Buffer': [Buffer.from([1, 2]), LIST, asList],
  'a string': [
    '12',
    [
      [0, '1'],
      [1, '2'],
    ],
    asList,
  ],
  'a Map': [Object.assign(new Map(MAP), { note: 9 }), MAP, asMap],
  'a Set': [new Set([1, 2]), MEMBERS, asSet],
  'an object of another realm': [runInNewContext('({ x: 1, y: 2 })'), OBJECT, asObject],
  'an array of another realm': [runInNewContext('[1, 2]'), LIST, asList],
  'a typed array of another realm': [runInNewContext('new Int8Array([1, 2])'), LIST, asList],
  'a Map of another realm': [runInNewContext('new Map([[true, 1], [7, 2]])'), MAP, asMap],
  'a Set of another realm': [runInNewContext('new Set([1, 2])'), MEMBERS, asSet],
  'a trapped array': [api.trap([1, 2], assert.fail), LIST, asList],
  'a trapped Map': [api.trap(new Map(MAP), assert.fail), MAP, asMap],
  null: [null, [], asObject],
  undefined: [undefined, [], asObject],
  'a number': [5, [], asObject],
  'a symbol': [Symbol('s'), [], asObject],
  'an empty string': ['', [], asList],
}

const VISITORS = `keys values entries len find some map pick keyBy forEach forIn keysIn omit partition findValue groupBy
  maxBy minBy toArray`.split(/\s+/)

for (const [title, [subject, pairs, asKind]] of Object.entries(SUBJECTS)) {
  const keys = pairs.map(([key]) => key)
  const values = asList(pairs)
  const [first, second] = [pairs.slice(0, 1), pairs.slice(1)]
  const isSecond = value => Number(value) === 2

  test(`reads the entries of ${title}`, () => {
    assert.deepEqual(api.entries(subject), pairs)
    assert.deepEqual([api.keys(subject), api.values(subject), api.toArray(subject)], [keys, values, values])
    assert.equal(api.len(subject), pairs.length)
    assert.deepEqual([api.has(subject, values[1]), api.has(subject, 9)], [pairs.length > 0, false])
    assert.deepEqual([api.find(subject, values[1]), api.findValue(subject, isSecond)], [keys[1], values[1]])
    assert.deepEqual([api.maxBy(subject), api.minBy(subject)], [values[1], values[0]])
    assert.deepEqual(
      api.reduce(subject, (list, value, key) => [...list, [key, value]], []),
      pairs,
    )
    const walked = []
    api.walk(subject, (value, key) => walked.push([key, value]))
    assert.deepEqual(walked, pairs)
  })

  test(`calls back with the value, the key and the subject for ${title}`, () => {
    for (const name of [...VISITORS, 'every']) {
      const calls = []
      api[name](subject, (value, key, given) => {
        calls.push([key, value])
        assert.equal(given, subject, name)
        return name === 'every' || undefined
      })
      assert.deepEqual(
        calls.filter(([key]) => name !== 'keysIn' || typeof key !== 'symbol'),
        pairs,
        name,
      )
    }
  })

  test(`gives the same kind out for ${title}`, () => {
    assert.deepEqual(
      api.map(subject, value => -value),
      asKind(pairs.map(([key, value]) => [key, -value])),
    )
    assert.deepEqual(api.pluck(subject, []), asKind(pairs))
    assert.deepEqual([api.clean(subject), api.join(subject)], [asKind(pairs), asKind(pairs)])
    assert.deepEqual(
      api.mapKeys(subject, (_, key) => key),
      asKind(pairs),
    )
    for (const how of [isSecond, keys.slice(1)]) {
      assert.deepEqual([api.pick(subject, how), api.omit(subject, how)], [asKind(second), asKind(first)])
      assert.deepEqual(api.partition(subject, how), [asKind(second), asKind(first)])
    }
    assert.deepEqual(
      [api.same(subject, asKind(first)), api.diff(subject, asKind(first))],
      [asKind(first), asKind(second)],
    )
  })

  test(`takes the entries of ${title} into other collections`, () => {
    assert.deepEqual(
      api.toObject(subject, (value, key) => [key, value]),
      asObject(pairs),
    )
    assert.deepEqual(
      api.flatMap(subject, (key, value) => [[key, value]]),
      (asKind === asMap ? asMap : asObject)(pairs),
    )
    assert.deepEqual(
      api.keyBy(subject, (_, key) => key),
      asObject(pairs),
    )
    assert.deepEqual(api.groupBy(subject, () => 'all').all ?? [], values)
    assert.deepEqual(api.extend({}, subject), asObject(pairs))
    assert.deepEqual(Object.entries(api.assign({}, subject)), Object.entries(asObject(pairs)))
    if (Object(subject) !== subject) return
    for (const name of ['merge', 'assignDeep', 'extendDeep']) assert.deepEqual(api[name]({}, subject), asObject(pairs))
    assert.deepEqual(
      api.mergeWith({}, value => value, subject),
      asObject(pairs),
    )
  })

  test(`finds each entry of ${title} by its key`, () => {
    for (const [key, value] of pairs)
      assert.deepEqual([api.at(subject, [key]), api.hasAt(subject, [key])], [value, true])
    assert.equal(api.contains(subject, asKind(pairs)), true)
    assert.equal(api.eq(subject, api.clone(subject)), true)
  })
}

test('inherited keys are no entries', () => {
  const heir = Object.create({ inherited: 1 })
  for (const name of VISITORS.filter(name => !name.endsWith('In'))) api[name](heir, () => assert.fail(name))
})

test.run()
