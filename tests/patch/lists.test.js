import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'

const { patchTo, withPatch } = api
const test = suite('patchTo on lists')

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

/** The patch, once it has been seen to work. */
function checkedPatch(before, after) {
  const patch = patchTo(before, after)
  assert.equal(JSON.stringify(withPatch(before, patch)), JSON.stringify(after))
  return patch
}

/** Each makes a different item of each number, and a new object every time. */
const ITEMS = {
  numbers: n => n,
  texts: n => `item ${n}`,
  dates: n => new Date(n),
  records: n => ({ id: n, name: `user ${n}`, mail: `${n}@example.com`, isActive: true }),
  'records without a key of their own': n => ({ kind: 'row', user: { profile: { tags: [n] } } }),
  pairs: n => [n % 2, n >> 1],
}

for (const [name, make] of Object.entries(ITEMS)) {
  test(`${name} that are put in or taken out cost one operation each, at most`, () => {
    const item = fc.record({ n: fc.nat(12), fate: fc.constantFrom('kept', 'kept', 'added', 'removed') })
    const lists = [fc.array(item, { maxLength: 30, size: 'max' }), fc.uniqueArray(item, { selector: ({ n }) => n })]
    forAll(fc.oneof(...lists), items => {
      const without = absent => items.filter(({ fate }) => fate !== absent).map(({ n }) => make(n))
      const patch = checkedPatch(without('added'), without('removed'))
      assert.ok(patch.length <= items.filter(({ fate }) => fate !== 'kept').length)
    })
  })

  test(`so do thousands of ${name} in a long list`, () => {
    const numbers = times(20_000, n => n)
    const before = numbers.filter(n => n % 10 !== 3).map(make)
    const after = numbers.filter(n => n % 10 !== 7).map(make)
    assert.equal(checkedPatch(before, after).length, 4000)
  })
}

test('finds insertions and removals among items that repeat', () => {
  const digits = fc.sample(fc.noBias(fc.nat(3)), { numRuns: 20_000, seed: 1 })
  const without = (period, place) => digits.filter((_, index) => index % period !== place)
  assert.equal(checkedPatch(digits, without(4, 1)).length, 5000)
  assert.equal(checkedPatch(without(4, 1), digits).length, 5000)
  assert.ok(checkedPatch(without(100, 1), without(100, 50)).length <= 400)
})

test('replaces in place where that is shorter', () => {
  const pixels = times(100, index => Number(index === 20 || index === 70))
  assert.deepEqual(patchTo(new Array(100).fill(0), pixels), [
    { op: 'replace', path: '/20', value: 1 },
    { op: 'replace', path: '/70', value: 1 },
  ])
})

test('moves an item by one removal and one addition', () => {
  const rows = times(1000, ITEMS.records)
  assert.deepEqual(checkedPatch(rows, [...rows.slice(1), rows[0]]), [
    { op: 'remove', path: '/0' },
    { op: 'add', path: '/999', value: rows[0] },
  ])
})

test('enters an item that changed, also beside one that is new', () => {
  const row = (name, stock) => ({ kind: 'part', name, stock })
  assert.deepEqual(checkedPatch([row('bolt', 1), row('nut', 1)], [row('pin', 2), row('bolt', 2), row('nut', 2)]), [
    { op: 'add', path: '/0', value: row('pin', 2) },
    { op: 'replace', path: '/1/stock', value: 2 },
    { op: 'replace', path: '/2/stock', value: 2 },
  ])
  assert.deepEqual(patchTo([{ a: { b: [1] } }], [{ a: { b: [1, 2] } }]), [{ op: 'add', path: '/0/a/b/1', value: 2 }])
})

test('follows an id wherever it stands, however much else has changed', () => {
  const row = (id, rank) => ({ rank, x: rank, y: rank, id })
  const paths = checkedPatch([row('a', 1), row('b', 2)], [row('new', 1), row('a', 2), row('b', 3)]).map(op => op.path)
  assert.deepEqual(paths, ['/0', '/1/rank', '/1/x', '/1/y', '/2/rank', '/2/x', '/2/y'])
})

test('replaces an item whole by one that has little in common with it', () => {
  const [one, other] = [ITEMS.records(1), ITEMS.records(2)]
  assert.deepEqual(patchTo([one], [other]), [{ op: 'replace', path: '/0', value: other }])
})

test('gives up on long lists in another order, or with nothing in common, and is still right', () => {
  const numbers = times(100_000, n => n)
  for (const other of [[...numbers].reverse(), numbers.map(n => -1 - n)]) {
    assert.equal(checkedPatch(numbers, other).length, 100_000)
  }
})

test.run()
