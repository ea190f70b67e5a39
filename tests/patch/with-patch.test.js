import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'
import { bare, descend, diamonds, nested, ring } from '../support/shapes.js'

const { freeze, observe, trap, withPatch } = api
const test = suite('withPatch')
const require = createRequire(import.meta.url)

const add = (path, value) => ({ op: 'add', path, value })
const remove = path => ({ op: 'remove', path })
const replace = (path, value) => ({ op: 'replace', path, value })
const move = (from, path) => ({ op: 'move', from, path })
const copy = (from, path) => ({ op: 'copy', from, path })
const check = (path, value) => ({ op: 'test', path, value })
const times = (length, make) => Array.from({ length }, (_, index) => make(index))

for (const file of ['spec_tests.json', 'tests.json']) {
  for (const [index, each] of require(`json-patch-test-suite/${file}`).entries()) {
    if (each.disabled) continue
    test(`the public suite, ${file} ${index}: ${each.comment ?? each.error ?? ''}`, () => {
      const { doc, patch, error, expected = doc } = freeze(each, -1)
      if (error) assert.throws(() => withPatch(doc, patch), /^TypeError: withPatch: expected .*operation \d/)
      else assert.deepEqual(withPatch(doc, patch), expected)
    })
  }
}

test('gives a copy that shares the untouched branches, also those that were tested or moved', () => {
  const state = freeze({ changed: { n: 1, inner: {} }, tested: [{}], moved: {} }, -1)
  const next = withPatch(state, [replace('/changed/n', 2), check('/tested/0', {}), move('/moved', '/here')])
  assert.deepEqual(next, { changed: { n: 2, inner: {} }, tested: [{}], here: {} })
  assert.ok(next.changed.inner === state.changed.inner && next.tested === state.tested && next.here === state.moved)
  assert.notEqual(withPatch(state, []), state)
})

test('does not change a value of the patch by a later operation', () => {
  const patch = freeze([add('', { a: [] }), add('/b', { list: [] }), add('/b/list/-', 1), add('/a/0', 2)], -1)
  assert.deepEqual(withPatch(null, patch), { a: [2], b: { list: [1] } })
})

test('keeps a copy apart from its source, also where that was changed before', () => {
  const patch = [add('/a/list/-', 1), copy('/a', '/b'), add('/a/list/-', 2), add('/b/list/0', 3), copy('', '/a/all')]
  const before = { a: { list: [1, 2] }, b: { list: [3, 1] } }
  assert.deepEqual(withPatch({ a: { list: [] } }, patch), { a: { list: [1, 2], all: before }, b: before.b })
})

test('changes one place of an object that is held in two, or in a cycle', () => {
  const shared = { n: 1 }
  assert.deepEqual(withPatch([shared, shared], [replace('/0/n', 2)]), [{ n: 2 }, { n: 1 }])
  const loop = ring()
  const next = withPatch(loop, [replace('/next/label', 2)])
  assert.deepEqual([next.label, next.next.label, next.next.next === loop, loop.label], [1, 2, true, 1])
})

test('tests what the earlier operations have made, by deep equality', () => {
  const patch = [add('/list/0', new Date(1)), check('', { list: [new Date(1), Number.NaN] }), remove('/list/1')]
  assert.deepEqual(withPatch({ list: [Number.NaN] }, patch), { list: [new Date(1)] })
  assert.throws(() => withPatch({ n: 1 }, [check('/n', '1')]), TypeError)
  assert.throws(() => withPatch({}, [check('/n', undefined)]), TypeError)
})

test('moves as a removal and then an addition, and never into itself', () => {
  assert.deepEqual(withPatch([1, [2], [3]], [move('/0', '/1/0')]), [[2], [1, 3]])
  assert.deepEqual(withPatch({ a: { b: 1 } }, [move('/a', '/ab'), move('/ab', '')]), { b: 1 })
  assert.deepEqual(Object.keys(withPatch({ a: 1, b: 2 }, [move('/a', '/a'), move('', '')])), ['a', 'b'])
  for (const operation of [move('/0', '/0/0'), move('', '/0'), move('/2', '/2'), move('/0', '/2')]) {
    assert.throws(() => withPatch([[], []], [operation]), /^TypeError: withPatch/)
  }
})

test('names the index and the path of an operation that cannot apply', () => {
  const state = freeze({ list: [1], text: 'abc', at: new Date(0), map: new Map([['k', 1]]), fn() {} }, -1)
  const indexes = ['2', '-1', '01', '1e0', '0.0', ' 0', '0\n', '', 'length', '4000000000']
  const wrongs = [
    ...indexes.map(index => add(`/list/${index}`, 0)),
    ...['/list/-', '/list/1', '/absent', '/text/0', '/toString'].flatMap(path => [remove(path), replace(path, 0)]),
    ...['/absent/a', '/text/a', '/at/a', '/map/k', '/fn/a', 'list', '/~', '/~2'].map(path => add(path, 0)),
    ...['/absent', '/list/-', '/list/length', '/constructor', 'list', undefined].map(from => copy(from, '/a')),
    ...['add', 'replace', 'test', 'move', 'ADD', 'toString', undefined, ['remove']].map(op => ({ op, path: '/text' })),
    remove(''),
  ]
  for (const wrong of wrongs) {
    const isNamed = error =>
      error instanceof TypeError &&
      /^withPatch: expected .*operation 1\b/.test(error.message) &&
      error.message.includes(JSON.stringify(wrong.path))
    assert.throws(() => withPatch(state, [add('/ok', 1), wrong]), isNamed, JSON.stringify(wrong))
  }
})

test('refuses what is not a list of operations', () => {
  for (const wrong of [undefined, null, '[]', add('/a', 1)]) {
    assert.throws(() => withPatch({}, wrong), /^TypeError: withPatch: expected a list of operations/)
  }
  for (const wrong of [[null], [,], ['add'], [{}], [add(['a'], 1)], [add(1n, 1)]]) {
    assert.throws(() => withPatch({}, wrong), /^TypeError: withPatch: expected .*operation 0/)
  }
})

test('takes every key as data, and reaches no prototype', () => {
  for (const path of ['/__proto__/x', '/constructor/prototype/x', '/list/__proto__/x', '/list/constructor']) {
    assert.throws(() => withPatch({ list: [] }, [add(path, 1)]), /^TypeError: withPatch/)
  }
  const patch = [add('/__proto__', {}), add('/__proto__/x', 1), add('/_map', 2), add('/~01~1', 3), add('/', 4)]
  assert.deepEqual(withPatch({}, patch), JSON.parse('{"__proto__":{"x":1},"_map":2,"~1/":3,"":4}'))
  assert.equal({}.x, undefined)
})

test('keeps prototypes, symbol keys and holes', () => {
  class Row {
    n = 1
    set extra(_) {
      assert.fail('a setter ran')
    }
  }
  class Rows extends Array {}
  const mark = Symbol('mark')
  const state = { bare: bare({ [mark]: 1 }), row: new Row(), rows: Rows.of(1), holes: [, 1, ,] }
  const patch = [add('/bare/a', 1), add('/row/extra', 2), add('/rows/0', 0), add('/holes/0', 0), remove('/holes/1')]
  const next = withPatch(state, patch)
  assert.deepEqual([next.bare, next.rows, next.holes], [bare({ [mark]: 1, a: 1 }), Rows.of(0, 1), [0, 1, ,]])
  assert.deepEqual([next.row instanceof Row, { ...next.row }], [true, { n: 1, extra: 2 }])
})

test("throws where a new key would hide a class's getter", () => {
  class Model {
    data = { n: 1 }
    get n() {
      return this.data.n
    }
    set n(value) {
      this.data.n = value
    }
    get twice() {
      return this.n * 2
    }
  }
  const state = { doc: new (class extends Model {})(), other: 2 }
  for (const path of ['/doc/n', '/doc/twice']) {
    for (const operation of [add(path, 2), ...['copy', 'move'].map(op => ({ op, from: '/other', path }))]) {
      assert.throws(() => withPatch(state, [operation]), /^TypeError: withPatch: .*not to a getter, in operation 0/)
    }
  }
  assert.equal(withPatch(state, [add('/doc/data/n', 2)]).doc.twice, 4)
})

test('applies to data and patches of another realm', () => {
  const [state, patch] = runInNewContext('[{ list: [1] }, [{ op: "add", path: "/list/0", value: 0 }]]')
  assert.equal(JSON.stringify([withPatch(state, patch), state]), '[{"list":[0,1]},{"list":[1]}]')
})

test("does not enter React's objects", () => {
  const icon = { $$typeof: Symbol.for('react.element'), props: {} }
  assert.throws(() => withPatch({ icon }, [add('/icon/props/a', 1)]), /^TypeError: withPatch/)
})

test('gives plain data for a trapped or observed subject, and sets off neither', () => {
  for (const wrap of [observe, trap]) {
    const data = { list: [1], other: {} }
    const next = withPatch(wrap(data, assert.fail), [add('/list/-', 2), remove('/list/0')])
    assert.deepEqual([next.list, data.list, next.other === data.other], [[2], [1], true])
  }
})

test('edits a long list as splice would, wherever the operations fall', () => {
  const edit = fc.record({ op: fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy'), at: fc.nat() })
  forAll(fc.nat(1500), fc.array(edit, { maxLength: 60, size: 'max' }), (length, edits) => {
    const list = times(length + 60, index => index)
    const expected = [...list]
    const patch = edits.map(({ op, at }, step) => {
      const index = at % expected.length
      const from = (at >> 8) % expected.length
      const taken = op === 'move' ? expected.splice(from, 1) : op === 'copy' ? [expected[from]] : [-step]
      expected.splice(index, op === 'remove' || op === 'replace' ? 1 : 0, ...(op === 'remove' ? [] : taken))
      return { op, path: `/${index}`, from: `/${from}`, value: -step }
    })
    assert.deepEqual(withPatch(list, patch), expected)
  })
})

test('empties a long list and fills it again', () => {
  const list = times(3000, index => index)
  const patch = [...list.map(() => remove('/0')), ...list.map(index => add(index % 2 ? '/-' : `/${index}`, index))]
  assert.deepEqual(withPatch(list, patch), list)
})

test('shares what a doubling chain of copies makes, through a test and a write', () => {
  const doubling = times(80, () => [copy('', '/again'), copy('/again', '/next')]).flat()
  const bottom = '/next'.repeat(80)
  const next = withPatch({}, [...doubling, check('', diamonds(80, {})), add(`${bottom}/n`, 1)])
  assert.deepEqual([descend(next, 80), descend(next.again, 79)], [{ n: 1 }, {}])
  assert.throws(() => withPatch({}, [...doubling, check('', diamonds(80, { n: 1 }))]), /operation 160/)
})

test('refuses to copy one large object again and again', () => {
  const list = times(50_000, index => index)
  const forks = count => times(count, index => [copy('/list', `/${index}`), add(`/${index}/-`, 0)]).flat()
  assert.equal(withPatch({ list }, forks(10))[9].length, 50_001)
  assert.throws(() => withPatch({ list }, forks(1000)), /^RangeError: withPatch: .*limit of 1000000/)
  const copiesWithin = times(1000, () => copy('/0', '/-'))
  assert.equal(withPatch(list, copiesWithin).length, 51_000)
})

test('works at any nesting', () => {
  const next = withPatch(nested(20_000), [replace('/next'.repeat(20_000), 2), copy('/next', '/again')])
  assert.equal(descend(next.again, 19_999), 2)
})

test.run()
