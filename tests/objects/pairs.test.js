import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assign, at, clone, contains, diff, entries, eq, hasAt, len, merge, pick, remove, same, setAt, toObject } = api
const test = suite('objects: Headers, URLSearchParams and FormData')

for (const Class of [Headers, URLSearchParams, FormData]) {
  function make(...pairs) {
    const value = new Class()
    for (const pair of pairs) value.append(...pair)
    return value
  }
  // The one name whose values Headers does not join.
  const name = 'set-cookie'
  const PAIRS = [
    ['a', '1'],
    [name, 'x'],
    [name, 'y'],
  ]

  test(`the entries of ${Class.name} are its pairs, a repeated name once for each value`, () => {
    const value = make(...PAIRS)
    const keys = PAIRS.map(pair => pair[0])
    assert.deepEqual([entries(value), len(value), api.keys(value), api.keysIn(value)], [PAIRS, 3, keys, keys])
    assert.deepEqual([api.values(value), api.has(value, 'y'), api.maxBy(value)], [['1', 'x', 'y'], true, 'y'])
    for (const visit of [api.forEach, api.forIn, api.walk, api.some, api.toArray, api.map, api.pick, api.omit]) {
      const seen = []
      visit(value, (held, key) => void seen.push([key, held]))
      assert.deepEqual(seen, PAIRS, visit.name)
    }
    assert.deepEqual([api.is(value, 'empty'), api.is(make(), 'empty')], [false, true])
  })

  test(`mapping, selecting or merging ${Class.name} makes a plain object without its internals`, () => {
    const value = make(['a', '1'], ['b', '2'])
    assert.deepEqual(api.map(value, Number), { a: 1, b: 2 })
    for (const result of [toObject(value), merge(value), merge({ a: 0 }, value), assign({}, value), api.clean(value)]) {
      assert.deepEqual(result, { a: '1', b: '2' })
    }
    for (const result of [pick(value, ['a', 'absent']), api.omit(value, ['b']), same(value, { a: '1' })]) {
      assert.deepEqual(result, { a: '1' })
    }
    assert.deepEqual(api.fromPaths(make(['a.b', '1'])), { a: { b: '1' } })
    assert.deepEqual(api.invert(value), { 1: 'a', 2: 'b' })
    assert.deepEqual(
      api.mapKeys(value, (_, key) => key + key),
      { aa: '1', bb: '2' },
    )
  })

  test(`a lookup in ${Class.name} finds a name before a property, and never throws`, () => {
    const value = Object.assign(make(['get', '1'], ['both', 'name']), { both: 'property', own: 2 })
    assert.deepEqual([at({ value }, 'value.get'), at(value, 'both'), at(value, 'own')], ['1', 'name', 2])
    for (const key of ['absent', 'not a name', '', 'é€', Symbol('s')]) assert.equal(hasAt(value, [key]), false)
    assert.deepEqual(
      [api.validate(value, { match: { both: held => held === 'name' } }), api.format(value, '$both')],
      [true, 'name'],
    )
  })

  test(`the comparing functions see every value of a repeated name in ${Class.name}`, () => {
    const value = make(...PAIRS)
    assert.deepEqual([eq(value, make(...PAIRS)), eq(value, make(...PAIRS.slice(0, 2)))], [true, false])
    assert.deepEqual([diff(value, make(...PAIRS)), diff(value, make(...PAIRS.slice(0, 2)))], [{}, { [name]: 'y' }])
    assert.deepEqual([contains(value, { [name]: 'y' }), contains(value, { a: '2' })], [true, false])
  })

  test(`a write into ${Class.name} sets a name`, () => {
    for (const write of [v => setAt(v, 'a', '2'), v => assign(v, { a: '2' }), v => api.assignDeep(v, { a: '2' })]) {
      const value = write(make(['a', '1']))
      assert.deepEqual([[...value], Object.keys(value)], [[['a', '2']], []])
    }
    assert.deepEqual(toObject(api.extend(make(['a', '1']), { a: '2', b: '3' })), { a: '1', b: '3' })
  })

  test(`writing an object into ${Class.name} throws, and changes nothing`, () => {
    const value = make(['a', '1'])
    assert.throws(() => setAt(value, 'a.b', 1), /TypeError: setAt: expected text for a/)
    assert.throws(() => api.ensureAt(value, 'a'), /TypeError: ensureAt/)
    assert.throws(() => assign(value, { b: '2', a: {} }), /TypeError: assign/)
    assert.deepEqual([...value], [['a', '1']])
  })

  test(`removing from ${Class.name} deletes a name, or only the values that pass`, () => {
    assert.deepEqual([...remove(make(...PAIRS), name, 'not a name')], [PAIRS[0]])
    assert.deepEqual([...remove(make(...PAIRS), held => held === 'x')], [PAIRS[0], PAIRS[2]])
    const value = make(...PAIRS)
    assert.deepEqual([api.deleteAt(value, name), [...value], [...api.clear(value)]], [true, [PAIRS[0]], []])
  })

  test(`a changed copy of ${Class.name} leaves the original alone`, () => {
    const data = { value: make(...PAIRS) }
    assert.deepEqual([...api.withAt(data, 'value.a', '2').value], [['a', '2'], ...PAIRS.slice(1)])
    assert.deepEqual([...api.withoutAt(data, 'value.a').value], PAIRS.slice(1))
    clone(data, -1).value.set('a', '2')
    assert.deepEqual([...data.value], PAIRS)
  })

  test(`${Class.name} below the subject stays whole`, () => {
    const value = make(...PAIRS)
    const data = { value }
    const results = [merge(data), api.mapKeys(data, (_, key) => key, -1), api.mapDeep(data, leaf => leaf)]
    for (const result of [...results, api.toPaths(data), api.freeze(data, -1)]) assert.equal(result.value, value)
    value.set('a', '2')
    assert.equal(value.get('a'), '2')
  })
}

test('the copy of a FormData holds the same files, and serialize throws on it', () => {
  const form = new FormData()
  form.append('file', new Blob(['text']), 'a.txt')
  const copy = clone(form, -1)
  assert.deepEqual([copy.get('file').name, copy.get('file').size, eq(form, copy, -1)], ['a.txt', 4, true])
  assert.throws(() => api.serialize({ form }), /TypeError: serialize: cannot write the FormData at form/)
})

test('a merge does not take the members of URLSearchParams for values', () => {
  for (const fill of [api.extend, api.extendDeep]) {
    const query = fill(new URLSearchParams('page=2'), { page: 1, sort: 'name', size: 10 })
    assert.equal(String(query), 'page=2&sort=name&size=10')
  }
  const options = api.assignKnown({ page: 1, sort: 'name', size: 10 }, new URLSearchParams('page=2'))
  assert.deepEqual(options, { page: 2, sort: 'name', size: 10 })
})

test('a name or a value that Headers rejects changes nothing', () => {
  for (const name of ['assign', 'extend', 'assignDeep']) {
    for (const bad of [{ 'no name': '1' }, { b: 'two\nlines' }, { b: Symbol() }]) {
      const headers = new Headers()
      assert.throws(() => api[name](headers, { a: '1', ...bad }), new RegExp(`^TypeError: ${name}: `))
      assert.deepEqual([...headers], [])
    }
  }
})

test.run()
