import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { ring } from '../support/shapes.js'

const { walk } = api
const test = suite('walk')

const tree = { a: { b: 1 }, c: [{ d: null }], e: 'text' }

function routes(subject, options, last) {
  const seen = []
  walk(subject, (_value, _key, path) => seen.push(path.join('.')) && path.join('.') !== last, options)
  return seen.join(' ')
}

test('visits children first, or parents first', () => {
  assert.equal(routes(tree), 'a.b a c.0.d c.0 c e')
  assert.equal(routes(tree, { parentsFirst: true }), 'a a.b c c.0 c.0.d e')
})

test('gives each call a path of its own, with numbers as indexes and the keys of Maps', () => {
  const calls = []
  const index = new Map([[true, 1]])
  assert.equal(
    walk([index], (...args) => calls.push(args)),
    undefined,
  )
  assert.deepEqual(calls, [
    [1, true, [0, true]],
    [index, 0, [0]],
  ])
})

test('false stops the whole walk', () => {
  assert.equal(routes(tree, {}, 'c.0.d'), 'a.b a c.0.d')
  assert.equal(routes(tree, { parentsFirst: true }, 'c'), 'a a.b c')
})

test('visits what it is told not to enter, and always enters the subject', () => {
  assert.equal(routes(tree, { skipArrays: true }), 'a.b a c e')
  assert.equal(routes(tree, { skipObjects: true }), 'a c.0 c e')
  assert.equal(routes([[1]], { skipArrays: true }), '0')
})

test('visits a shared or cyclic object in each place, and enters it once', () => {
  const shared = { n: 1 }
  assert.equal(routes({ a: shared, b: shared }), 'a.n a b')
  assert.equal(routes(ring(1)), 'label next')
})

test('enters an object again when the depth cut it short', () => {
  const shared = { leaf: { n: 1 } }
  assert.match(routes({ far: { shared }, near: shared }, { depth: 2 }), /near\.leaf\.n/)
})

test.run()
