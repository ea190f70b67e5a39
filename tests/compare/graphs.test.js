import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { nested } from '../support/shapes.js'

const { eq, find } = api
const test = suite('eq: graphs of Sets and Maps')

/** Builds the nodes of a plan, in which each node is its label and the indexes of its friends. */
function build(plan, collect = friends => new Set(friends)) {
  const nodes = plan.map(([label]) => ({ friends: undefined, label }))
  for (const [index, [, friends]] of plan.entries()) nodes[index].friends = collect(friends.map(to => nodes[to]))
  return nodes
}

const ring = (size, steps, labelOf) =>
  build(Array.from({ length: size }, (_, id) => [labelOf(id), steps.map(step => (id + size + step) % size)]))

/** The slow and simple answer: describe each node by its friends' descriptions, until nothing more can change. */
function coloursOf(plan) {
  let colours = plan.map(([label]) => label)
  for (let round = 0; round < plan.length; round++) {
    const texts = plan.map(([, friends], index) => `${colours[index]}:${friends.map(to => colours[to]).sort()}`)
    colours = texts.map(text => texts.indexOf(text))
  }
  return colours
}

const plans = fc.integer({ min: 2, max: 8 }).chain(size => {
  const node = fc.tuple(fc.constantFrom(0, 0, 0, 1), fc.uniqueArray(fc.nat(size - 1), { minLength: 2, maxLength: 3 }))
  return fc.array(node, { minLength: size, maxLength: size })
})

const COLLECTIONS = { Sets: friends => new Set(friends), Maps: friends => new Map(friends.map(node => [node, [0]])) }

for (const [title, collect] of Object.entries(COLLECTIONS)) {
  test(`two nodes are equal exactly when nothing that they lead to tells them apart, in ${title}`, () => {
    const property = fc.property(plans, plan => {
      const colours = coloursOf(plan)
      const others = build(plan, friends => collect(friends.reverse()))
      for (const [index, node] of build(plan, collect).entries()) {
        assert.equal(eq(node, others[0], -1), colours[index] === colours[0])
        assert.equal(find(others, node), colours.indexOf(colours[index]))
      }
    })
    fc.assert(property, { seed: 7, numRuns: 60 })
  })
}

const LABELS = { 'each its own': id => id, 'one marked': id => id === 0, 'all alike': () => 0 }

for (const [title, labelOf] of Object.entries(LABELS)) {
  test(`a ring of 1,000 nodes equals one with its links in another order, with labels ${title}`, () => {
    const [nodes, others] = [ring(1000, [1, -1, 7], labelOf), ring(1000, [7, -1, 1], labelOf)]
    assert.deepEqual([eq(nodes, others, -1), eq(new Set(nodes), new Set(others.toReversed()), -1)], [true, true])
    others[500].label = 'odd'
    assert.equal(eq(nodes[0], others[0], -1), false)
  })
}

test('below the depth, members are paired by identity', () => {
  const [x, y] = [{}, {}]
  assert.equal(eq(new Set([[x], [y]]), new Set([[y], [x]]), 1), true)
  assert.equal(eq(new Set([[x], [y]]), new Set([[y], [{}]]), 1), false)
})

test('members are paired by their binary data', () => {
  const members = (...bytes) => new Set(bytes.map(byte => Uint8Array.of(0, byte)))
  assert.deepEqual([eq(members(1, 2), members(2, 1), -1), eq(members(1, 2), members(2, 3), -1)], [true, false])
})

test('members with getters that never end are paired by what else they show', () => {
  class Amount {
    #n
    constructor(n) {
      this.#n = n
    }
    get negated() {
      return new Amount(-this.#n)
    }
    get doubled() {
      return new Amount(this.#n * 2)
    }
    toJSON() {
      return { n: this.#n }
    }
  }
  const members = (...numbers) => new Set(numbers.map(n => new Amount(n)))
  assert.deepEqual([eq(members(1, 2, 3), members(3, 1, 2), -1), eq(members(1, 2), members(2, 3), -1)], [true, false])
})

test('a getter that reaches its limit in one value is still followed in the next', () => {
  class Cursor {
    #node
    constructor(node) {
      this.#node = node
    }
    get next() {
      return typeof this.#node === 'object' ? new Cursor(this.#node.next) : this.#node
    }
  }
  const cursors = last => [nested(50), nested(5, last), nested(50)].map(node => new Cursor(node))
  for (const wrap of [array => array, array => new Set(array)]) {
    const verdicts = [1, 2].map(last => eq(wrap(cursors(1)), wrap(cursors(last)), -1))
    assert.deepEqual(verdicts, [true, false])
  }
})

test.run()
