import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { suite } from 'uvu'
import { roundTrips, writers } from '../serialize/support.js'
import { api } from '../support/api.js'
import { nested } from '../support/shapes.js'

const { clone, defineCodec, deserialize, eq, format, memo, serialize } = api
const test = suite('objects: codecs')

class Box {
  #held
  constructor(held) {
    this.#held = held
  }
  open() {
    return this.#held
  }
  put(held) {
    this.#held = held
  }
}
const codec = { encode: box => box.open(), decode: held => new Box(held) }
const listed = { constructors: { Box } }

test.before.each(context => {
  context.undo = defineCodec(Box, codec)
})
test.after.each(context => context.undo())

test('clone goes through it, to the depth that is asked', () => {
  const box = new Box({ kid: {} })
  for (const [copy, isDeep] of [
    [clone(box), false],
    [clone([box], 1)[0], false],
    [clone([box], 2)[0], true],
    [clone([box], -1)[0], true],
  ]) {
    assert.ok(copy instanceof Box && copy !== box && copy.open() !== box.open())
    assert.deepEqual([copy.open(), copy.open().kid !== box.open().kid], [{ kid: {} }, isDeep])
  }
})

test('copies and stored text keep what is shared with encoded data, and decode is given its data whole', context => {
  const shared = { list: [new Box(5n)] }
  shared.self = shared
  const box = new Box({ shared })
  const seen = []
  const undo = defineCodec(Box, { ...codec, decode: held => seen.push(held.shared?.list[0].open()) && new Box(held) })
  const value = { shared, box, again: box }
  for (const copy of [clone(value, -1), ...roundTrips(value, listed)]) {
    assert.ok(copy.box === copy.again && copy.box.open().shared === copy.shared && copy.shared !== shared)
  }
  assert.deepEqual(seen, Array(5).fill([undefined, 5n]).flat())
  undo()
  context.undo()
})

test('a deep clone works at any nesting of coded values', () => {
  const chain = nested(5000, 1, held => new Box(held))
  assert.equal(eq(clone(chain, -1), chain, -1), true)
})

test('the comparing functions, memo and format go through it', () => {
  assert.deepEqual(
    [eq(new Box([1]), new Box([1])), eq(new Box(1), new Box(2)), eq(new Box(1), 1)],
    [true, false, false],
  )
  const boxes = () => Array.from({ length: 100 }, (_, n) => new Box(n))
  assert.equal(api.diff(new Set(boxes()), new Set(boxes().slice(1))).size, 1)
  let runs = 0
  const counted = memo(() => ++runs)
  assert.deepEqual([counted(new Box(1)), counted(new Box(1)), counted(new Box(2)), counted(1)], [1, 1, 2, 3])
  assert.equal(format({ box: new Box([1]) }), '{box:Box([1])}')
})

test('stored, it is its class where that is listed and its data elsewhere', () => {
  for (const back of roundTrips([new Box(new Date(5)), new Box()], listed)) {
    assert.deepEqual([back[0].open(), back[1] instanceof Box], [new Date(5), true])
  }
  for (const back of roundTrips({ a: new Box(0) }, { autocreate: true })) assert.deepEqual(back, { a: 0 })
  assert.equal(JSON.parse(serialize(new Box(1), { constructors: { 'shop/Box': Box } })).class, 'shop/Box')
})

test('a failing or missing codec is reported with the path', context => {
  const text = serialize({ rows: [new Box(1)] })
  const cause = new Error('bad\nprice')
  const failing = () => {
    throw cause
  }
  const undo = defineCodec(Box, { encode: failing, decode: failing })
  assert.throws(() => deserialize(text, listed), { message: /"Box" at rows\[0\]: bad\\nprice$/, cause })
  assert.throws(() => serialize({ rows: [new Box(1)] }), { message: /Box at rows\[0\]: bad\\nprice$/, cause })
  undo()
  context.undo()
  assert.throws(() => deserialize(text, listed), /TypeError: deserialize: .* at rows\[0\]: .*defineCodec/)
})

test('a cycle through encoded data is a TypeError', () => {
  const box = new Box()
  box.put({ owner: { box } })
  assert.throws(() => clone({ box }, -1), /TypeError: clone: .*cycle/)
  for (const write of Object.values(writers)) assert.throws(() => write({ box }), /TypeError: .*cycle.* at box/)
  const loop = { $dotscore: 2, type: 'encoded', id: 0, items: [[{ $dotscore: 1, type: 'ref', to: 0 }]] }
  assert.throws(() => deserialize(JSON.stringify(loop)), /TypeError: deserialize: cycle/)
  assert.equal(format(box), 'Box({owner:{box:[Circular]}})')
  box.put(box)
  assert.throws(() => eq(box, new Box(1)), /TypeError: .*cycle/)
})

test('covers that very class, for every copy of the package', () => {
  class Crate extends Box {}
  assert.equal(eq(new Crate(1), new Crate(1)), false)
  assert.equal(createRequire(import.meta.url)('dotscore').eq(new Box(1), new Box(1)), true)
})

test('the last codec counts, and each undo removes its own', context => {
  const undo = defineCodec(Box, { ...codec, encode: () => 'later' })
  context.undo()
  assert.equal(format(new Box(1)), 'Box("later")')
  undo()
  undo()
  assert.equal(eq(new Box(1), new Box(1)), false)
})

test('works on a built-in', () => {
  const undo = defineCodec(Date, { encode: date => date.getUTCFullYear(), decode: year => new Date(`${year}`) })
  const verdict = eq(new Date(1), new Date(2))
  undo()
  assert.equal(verdict, true)
})

test('refuses wrong arguments', () => {
  for (const args of [
    [{}, codec],
    [() => {}, codec],
    [Object, codec],
    [Array, codec],
    [Box],
    [Box, { encode: String }],
  ]) {
    assert.throws(() => defineCodec(...args), /^TypeError: defineCodec: expected/)
  }
})

test.run()
