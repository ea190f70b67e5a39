import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { clone, extract, match, matchSequence, reshape } = api
const test = suite('properties of patterns and reshaping')
const check = (seed, ...args) => fc.assert(fc.property(...args), { seed, numRuns: 1000 })

const key = fc.constantFrom('a', 'b', 'length', '__proto__')
const path = fc.tuple(key, fc.constantFrom('', '', '.a', '.b.a', '[0]')).map(parts => parts.join(''))
const scalar = fc.constantFrom(null, undefined, false, 0, 1, NaN, '', 'a')
const treeOf = leaf =>
  fc.letrec(tie => ({
    tree: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('tree'), { maxLength: 3 }), fc.dictionary(key, tie('tree'))),
  })).tree
const data = fc.dictionary(key, treeOf(scalar))
const pattern = fc.dictionary(
  key,
  treeOf(
    fc.oneof(
      scalar,
      fc.constantFrom(/(?<text>.)/g, value => value),
    ),
  ),
)
const { map } = fc.letrec(tie => ({
  map: fc.dictionary(
    path,
    fc.oneof(
      { maxDepth: 2 },
      path,
      fc.constantFrom(
        value => value,
        a => ({ a }),
      ),
      tie('map'),
    ),
    { maxKeys: 3 },
  ),
}))

test('data matches itself', () => {
  check(1, data, subject => match(subject, subject).match)
})

test('the data that a match covered matches again', () => {
  check(2, data, subject => match(match(subject, subject).matches, subject).match)
})

test('a sequence of one pattern finds the items that match it', () => {
  check(3, fc.array(data), pattern, (list, part) => {
    const expected = list.map((item, index) => ({ ...match(item, part), index })).filter(result => result.match)
    assert.deepEqual(
      matchSequence(list, [part]),
      expected.map(result => ({ ...result, matches: [result.matches] })),
    )
  })
})

test('extract changes neither its subject nor its pattern', () => {
  check(4, data, pattern, (...inputs) => {
    const before = clone(inputs, -1)
    extract(...inputs)
    assert.deepEqual(inputs, before)
  })
})

test('reshape changes neither its subject nor its steps', () => {
  check(5, data, fc.array(fc.oneof(path, map), { maxLength: 6 }), (subject, steps) => {
    const before = clone([subject, steps], -1)
    reshape(subject, ...steps)
    assert.deepEqual([subject, steps], before)
  })
})

test.run()
