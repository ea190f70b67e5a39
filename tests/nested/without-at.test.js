import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainRecord } from '../support/generated.js'
import { bare, descend, nested, ring } from '../support/shapes.js'

const { freeze, observe, trap, walk, withoutAt } = api
const test = suite('withoutAt')

test('leaves out each path, and shares the branches that lose nothing', () => {
  const state = freeze({ user: { name: 'a', password: 'x', home: {} }, plan: { level: {} }, 0: 1 }, -1)
  const next = withoutAt(state, 'user.password', 0, 'plan.level.absent', 'user.name.length')
  assert.deepEqual(next, { user: { name: 'a', home: {} }, plan: { level: {} } })
  assert.ok(next.plan === state.plan && next.user.home === state.user.home)
  assert.notEqual(withoutAt(state), state)
})

test('closes the gaps of an array, where every index means a place in the subject', () => {
  const list = ['a', 'b', { n: 1, m: 2 }, 'd']
  assert.deepEqual(withoutAt({ list }, 'list[0]', 'list.0', ['list', 1], 'list[2].n'), { list: [{ m: 2 }, 'd'] })
  assert.deepEqual(withoutAt(list, 4, -1, 1.5, '01', 'length', 'map'), list)
})

test('takes a hole as an item, and keeps the others', () => {
  assert.deepEqual(withoutAt([, 1, , 3, ,], 0, 3), [1, , ,])
})

test('takes paths that overlap, in any order', () => {
  const state = { a: { b: 1 }, list: [[1], [2]] }
  const paths = ['a', 'a.b', 'list[0]', 'list[0][0]']
  for (const order of [paths, [...paths].reverse()]) assert.deepEqual(withoutAt(state, ...order), { list: [[2]] })
})

test('reads each path against the subject, where a key with the whole text wins', () => {
  assert.deepEqual(withoutAt({ 'a.b': 1, a: { b: 2 } }, 'a.b', 'a.b'), { a: { b: 2 } })
})

test('goes through Maps and instances, and takes a member out of a Set', () => {
  class User {
    name = 'a'
    roles = new Set(['admin', 'guest'])
  }
  const make = () => new Map([[1, new User()]]).set('gone', 0)
  const users = make()
  const expected = Object.assign(Object.create(User.prototype), { roles: new Set(['guest']) })
  assert.deepEqual(withoutAt(users, 'gone', '[1].name', '[1].roles.admin'), new Map([[1, expected]]))
  assert.deepEqual(users, make())
})

test("goes through a class's getter, and leaves what is behind it alone", () => {
  class Doc {
    data = { home: { city: 'a', zip: 'z' } }
    get home() {
      return this.data.home
    }
  }
  const doc = new Doc()
  assert.deepEqual([withoutAt(doc, 'home.city').home, doc.home], [{ zip: 'z' }, { city: 'a', zip: 'z' }])
})

test('keeps symbol keys and a null prototype, and removes a symbol that is named', () => {
  const [kept, gone] = [Symbol('kept'), Symbol('gone')]
  assert.deepEqual(withoutAt(bare({ [kept]: 1, [gone]: 2, a: 3 }), gone, 'a'), bare({ [kept]: 1 }))
  assert.deepEqual(
    withoutAt(Object.assign([1, 2], { [kept]: 1, [gone]: 2 }), gone, 0),
    Object.assign([2], { [kept]: 1 }),
  )
})

test('takes every key as data, and reaches no prototype', () => {
  assert.deepEqual(withoutAt({}, '__proto__.toString', 'constructor.prototype.valueOf'), {})
  assert.ok(Object.hasOwn(Object.prototype, 'toString') && Object.hasOwn(Object.prototype, 'valueOf'))
  const data = JSON.parse('{"__proto__":{"a":1,"b":2}}')
  assert.deepEqual(
    [withoutAt(data, '__proto__.a'), withoutAt(data, '__proto__')],
    [JSON.parse('{"__proto__":{"b":2}}'), {}],
  )
})

test('changes one place of an object that is held in two, or in a cycle', () => {
  const shared = { n: 1 }
  assert.deepEqual(withoutAt([shared, shared], '[0].n'), [{}, { n: 1 }])
  const loop = ring()
  assert.deepEqual(withoutAt(loop, 'next.label'), { label: 1, next: { next: loop } })
})

test('sets off no trap or observer, and takes another realm', () => {
  const make = () => ({ list: [1, 2], n: 1 })
  for (const subject of [trap(make(), assert.fail), observe(make(), assert.fail), runInNewContext(`(${make})()`)]) {
    assert.equal(JSON.stringify(withoutAt(subject, 'list[0]', 'n')), '{"list":[2]}')
    assert.equal(JSON.stringify(subject), JSON.stringify(make()))
  }
})

test('works at any nesting', () => {
  assert.deepEqual(descend(withoutAt(nested(20_000), new Array(20_000).fill('next')), 19_999), {})
})

test('has nothing to leave out of null', () => {
  assert.deepEqual(withoutAt(null, 'a'), {})
})

test('refuses a wrong subject or path, and an entry that no copy can go without', () => {
  const member = { n: 1 }
  const calls = [
    ['text', 0],
    ...[undefined, null, {}, 'a[', []].map(path => [{ a: 1 }, 'a', path]),
    [{ bytes: Uint8Array.of(1) }, 'bytes[0]'],
    [{ task: Object.assign(Promise.resolve(), { id: 1 }) }, 'task.id'],
    [new Set([member]), [member, 'n']],
  ]
  for (const args of calls) assert.throws(() => withoutAt(...args), /^TypeError: withoutAt: expected/)
})

test('agrees with filtering every level by hand', () => {
  forAll(plainRecord, fc.array(fc.nat()), (data, choices) => {
    const all = []
    walk(freeze(data, -1), (_, __, path) => all.push(path))
    const paths = all.length ? choices.map(choice => all[choice % all.length]) : []
    const named = new Set(paths.map(path => path.join('/')))
    const filtered = (value, path) => {
      if (typeof value !== 'object' || value === null) return value
      const entries = Object.entries(value)
        .filter(([key]) => !named.has([...path, key].join('/')))
        .map(([key, held]) => [key, filtered(held, [...path, key])])
      return Array.isArray(value) ? entries.map(([, held]) => held) : Object.fromEntries(entries)
    }
    assert.deepEqual(withoutAt(data, ...paths), filtered(data, []))
  })
})

test.run()
