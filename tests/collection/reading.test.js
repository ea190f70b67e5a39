import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { entries, every, find, has, keys, len, some, values } = api
const test = suite('reading entries')

const stock = Object.freeze({ nails: 40, bolts: 0, nuts: 12 })

test('a test narrows keys, values, entries and len', () => {
  const inStock = count => count > 0
  assert.deepEqual(keys(stock, inStock), ['nails', 'nuts'])
  assert.deepEqual(values(stock, inStock), [40, 12])
  assert.deepEqual(entries(stock, inStock), [
    ['nails', 40],
    ['nuts', 12],
  ])
  assert.equal(len(stock, inStock), 2)
})

test('keys come in the order of Object.keys, in small and large objects', () => {
  for (const size of [3, 127, 128, 500]) {
    const subject = Object.fromEntries(Array.from({ length: size }, (_, n) => [n % 3 ? `k${n}` : size - n, n]))
    assert.deepEqual(entries(subject), Object.entries(subject))
  }
})

test('holes read as undefined', () => {
  assert.deepEqual(entries([, 1]), [
    [0, undefined],
    [1, 1],
  ])
  assert.equal(has([, 1], undefined), true)
})

test('a string goes by code units', () => {
  assert.deepEqual(values('a😀'), ['a', '\ud83d', '\ude00'])
  assert.equal(len('a😀'), 3)
})

test('has compares values by SameValueZero', () => {
  const item = {}
  for (const [held, wanted] of [
    [Number.NaN, Number.NaN],
    [-0, 0],
    [item, item],
    [undefined, undefined],
  ]) {
    assert.equal(has({ held }, wanted), true)
  }
  for (const [held, wanted] of [
    [12, '12'],
    [null, undefined],
    [{}, {}],
    [1, 'held'],
    [1, () => true],
  ]) {
    assert.equal(has({ held }, wanted), false)
  }
})

test('find gives the first key, even a falsy one', () => {
  assert.equal(
    find(stock, count => count < 20),
    'bolts',
  )
  assert.equal(find([7, 7], 7), 0)
  assert.equal(find({ '': 7 }, 7), '')
  assert.equal(find(new Map([[null, 7]]), 7), null)
  assert.equal(find(stock, 99), undefined)
})

test('find compares a value deeply and strictly', () => {
  const subject = { none: null, more: { x: [1], y: 2 }, exact: { x: [1] }, day: new Date(5), gap: undefined }
  assert.equal(find(subject, { x: [1] }), 'exact')
  assert.equal(find(subject, new Date(5)), 'day')
  assert.equal(find(subject, undefined), 'gap')
  assert.equal(find(subject, { x: ['1'] }), undefined)
})

test('some and every give booleans, and treat no entries as arrays do', () => {
  assert.deepEqual([some(stock, count => count), every(stock, count => count)], [true, false])
  assert.deepEqual([some({}, () => true), every({}, () => false)], [false, true])
  assert.equal(
    some(new Set([undefined]), () => true),
    true,
  )
})

test('some, every and find stop at the entry that decides', () => {
  for (const [search, decisive] of [
    [some, true],
    [every, false],
    [find, true],
  ]) {
    const seen = []
    search(stock, (_, key) => seen.push(key) && (key === 'bolts') === decisive)
    assert.deepEqual(seen, ['nails', 'bolts'])
  }
})

test('entries that a callback adds are not visited', () => {
  const growers = [
    [{ a: 1 }, (subject, n) => Object.assign(subject, { [`k${n}`]: n })],
    [[1], (subject, n) => subject.push(n)],
    [new Map([[0, 1]]), (subject, n) => subject.set(n, n)],
    [new Set([0]), (subject, n) => subject.add(n)],
  ]
  for (const [subject, grow] of growers) {
    let calls = 0
    every(subject, () => ++calls < 9 && grow(subject, calls))
    assert.equal(calls, 1)
  }
})

test('a getter that deletes a later key does not shift the values', () => {
  const subject = {
    get a() {
      delete this.b
      return 1
    },
    b: 2,
    c: 3,
  }
  assert.deepEqual(
    entries(subject, value => value),
    [
      ['a', 1],
      ['c', 3],
    ],
  )
})

test.run()
