import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { at, deleteAt, ensureAt, hasAt, setAt, trap, withAt } = api
const test = suite('writing at a path')

for (const [name, write] of Object.entries({ setAt, withAt })) {
  test(`${name} makes an array for an index in brackets or a number in a list, and else an object`, () => {
    assert.deepEqual(write({}, 'a[1].b', 7), { a: [, { b: 7 }] })
    assert.deepEqual(write({}, ['a', 0, 0], 7), { a: [[7]] })
    for (const path of ['a.0', 'a["0"]', ['a', '0']]) assert.deepEqual(write({}, path, 7), { a: { 0: 7 } })
  })

  test(`${name} replaces a primitive step, and keeps the kind of an existing one`, () => {
    for (const step of [null, undefined, 0, 'text', true])
      assert.deepEqual(write({ a: step }, 'a.b', 7), { a: { b: 7 } })
    assert.deepEqual(write({ a: [1] }, 'a.1', 7), { a: [1, 7] })
    assert.deepEqual(write({ a: { b: 1 } }, 'a[0]', 7), { a: { b: 1, 0: 7 } })
    assert.deepEqual(write({ a: new Uint8Array(2) }, 'a[1]', 7), { a: new Uint8Array([0, 7]) })
  })

  test(`${name} prefers a key with the whole text as its name`, () => {
    assert.deepEqual(write({ 'a.b': 1 }, 'a.b', 7), { 'a.b': 7 })
  })

  test(`${name} steps through Maps by key`, () => {
    assert.deepEqual(write({ a: new Map([['k', { n: 1 }]]) }, 'a.k.m', 7), { a: new Map([['k', { n: 1, m: 7 }]]) })
    assert.deepEqual(write(new Map(), [1, 'size'], 7), new Map([[1, { size: 7 }]]))
  })

  test(`${name} never goes into an inherited value or a function`, () => {
    const parent = { options: { a: 1 } }
    const run = () => {}
    assert.deepEqual(Object.entries(write(Object.create(parent), 'options.b', 7)), [['options', { b: 7 }]])
    assert.deepEqual(write({ run }, 'run.b', 7), { run: { b: 7 } })
    assert.deepEqual([parent, Object.keys(run)], [{ options: { a: 1 } }, []])
  })

  test(`${name} goes up to 100,000 places past the end of an array`, () => {
    assert.equal(write([1], 100_001, 7).length, 100_002)
    const subject = { list: [1], bytes: new Uint8Array(1), n: 1 }
    for (const [path, value] of [
      ['list[100002]'],
      ['list.100002.a'],
      ['n.a[100001]'],
      ['list.length', 1e9],
      ['list.length', '1e9'],
      ['bytes[1]'],
    ]) {
      assert.throws(() => write(subject, path, value), new RegExp(`^RangeError: ${name}`))
    }
    assert.deepEqual(subject, { list: [1], bytes: new Uint8Array(1), n: 1 })
  })

  test(`${name} refuses a place in a Set`, () => {
    assert.throws(() => write({ a: new Set() }, 'a.b', 7), new RegExp(`^TypeError: ${name}`))
  })
}

test('setAt returns the subject, and stores the very value', () => {
  const subject = { a: {} }
  const { a } = subject
  const value = {}
  assert.equal(setAt(subject, 'a.b', value), subject)
  assert.equal(a.b, value)
})

test('setAt leaves nothing behind when a trap or a frozen branch refuses', () => {
  const subject = { frozen: Object.freeze({}), trapped: trap({}, () => false, 'Read only') }
  assert.throws(() => setAt(subject, 'frozen.a.b', 1), /^TypeError: setAt/)
  assert.throws(() => setAt(subject, 'trapped.a.b', 1), /Read only/)
  assert.deepEqual(subject, { frozen: {}, trapped: {} })
})

test('setAt with no steps refills a Set, a Date or a typed array, and nothing else', () => {
  for (const [subject, value] of [
    [new Set([1]), new Set([2])],
    [new Date(1), new Date(2)],
    [new Int8Array(1), new Int8Array([2])],
  ]) {
    assert.equal(setAt(subject, [], value), subject)
    assert.deepEqual(subject, value)
  }
  assert.throws(() => setAt({}, [], {}), /^TypeError: setAt/)
  assert.throws(() => setAt(new Set(), [], 1), /^TypeError: setAt/)
})

test('withAt copies only what lies along the path, frozen or not', () => {
  const state = Object.freeze({ list: Object.freeze([{ n: 1 }, { n: 2 }]), other: {} })
  const next = withAt(state, 'list[0].n', 9)
  assert.deepEqual([state.list[0].n, next.list[0].n], [1, 9])
  assert.equal(next.list[1], state.list[1])
  assert.equal(next.other, state.other)
})

test('withAt keeps classes, and lets no setter reach the original', () => {
  class Account {
    data = { name: 'old' }
    set name(name) {
      this.data.name = name
    }
  }
  const account = new Account()
  const next = withAt(account, 'name', 'new')
  assert.deepEqual([next instanceof Account, next.name, account.data.name], [true, 'new', 'old'])
})

test('withAt starts from nothing, and with no steps gives the value', () => {
  assert.deepEqual([withAt(undefined, 'a[0]', 1), withAt({ a: 1 }, [], 2)], [{ a: [1] }, 2])
})

test('withAt refuses to write into what it cannot copy', () => {
  const job = Promise.resolve()
  for (const held of [job, trap(job, () => {})])
    assert.throws(() => withAt({ held }, 'held.n', 1), /^TypeError: withAt/)
  assert.equal(job.n, undefined)
})

test('hasAt tells undefined from absent', () => {
  const subject = { a: { b: undefined }, list: [, 1], index: new Map([['k', undefined]]), text: 'ab' }
  for (const path of ['a.b', 'list[1]', 'index.k', 'text.length', []]) assert.equal(hasAt(subject, path), true)
  for (const path of ['a.b.c', 'a.c', 'list[0]', 'list[2]', 'index.size', 'a.toString'])
    assert.equal(hasAt(subject, path), false)
  assert.equal(hasAt(null, 'a'), false)
})

test('deleteAt deletes as delete does', () => {
  const subject = { a: { b: 1 }, list: [1, 2], index: new Map([['k', 1]]), tags: new Set(['t']), 'x.y': 1 }
  for (const path of ['a.b', 'list[0]', 'index.k', 'tags.t', 'x.y', 'no.such'])
    assert.equal(deleteAt(subject, path), true)
  assert.deepEqual(subject, { a: {}, list: [, 2], index: new Map(), tags: new Set() })
})

test('deleteAt gives false for what it cannot delete', () => {
  const parent = { options: { a: 1 } }
  assert.equal(deleteAt(Object.create(parent), 'options.a'), false)
  assert.equal(deleteAt(Object.freeze({ a: 1 }), 'a'), false)
  assert.deepEqual(parent, { options: { a: 1 } })
})

test('ensureAt gives the object that is there, or makes one', () => {
  const subject = { list: [], n: 1 }
  assert.equal(ensureAt(subject, 'list'), subject.list)
  assert.equal(ensureAt(subject, []), subject)
  for (const path of ['n', 'a.b', 'list[0]']) assert.equal(ensureAt(subject, path), at(subject, path))
  assert.deepEqual(subject, { list: [{}], n: {}, a: { b: {} } })
})

test('ensureAt never hands out an inherited object', () => {
  const parent = { options: {} }
  assert.notEqual(ensureAt(Object.create(parent), 'options'), parent.options)
})

test.run()
