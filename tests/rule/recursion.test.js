import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { judge, nest } from './support.js'

const { where } = api
const test = suite('rules that recur')

const isNode = where({ match: { id: 'integer', links: { type: 'array', each: node => isNode(node) } } })

/** That many nodes, each with a link to every one. */
function clique(size) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id }))
  for (const node of nodes) node.links = [...nodes]
  return nodes
}

test('a cycle passes if the rest of it does', () => {
  const [good, bad] = [clique(2), clique(2)]
  bad[1].id = 'x'
  judge(isNode, good, bad)
})

test('text, whose entries are text again, comes to an end', () => {
  const isTree = where({ each: kid => isTree(kid) })
  assert.equal(isTree({ name: 'Ada' }), true)
})

test('a value that is met again under another key is checked again', () => {
  const isLower = where({ key: { not: /[A-Z]/ }, each: (...entry) => isLower(...entry) })
  const ring = {}
  ring.a = ring
  assert.equal(isLower(ring), true)
  ring.B = ring
  assert.equal(isLower(ring), false)
})

test('shared references and dense cycles do not multiply the work', () => {
  assert.equal(isNode(nest(80, node => ({ id: 1, links: [node, node] }), { id: 0, links: [] })), true)
  assert.equal(isNode(clique(40)[0]), true)
  const neverPasses = where([{ match: { links: { each: { any: [node => neverPasses(node), 'object'] } } } }, 'null'])
  assert.equal(neverPasses(clique(25)[0]), false)
})

test('two predicates that call each other agree with striking out the nodes that fail', () => {
  // The ballast makes each check costly enough for its verdict to be kept.
  const ballast = Array(1001).fill(0)
  const leaf = { ok: true }
  const isRed = where({
    match: { ballast: { each: () => isRed(leaf) }, all: { each: node => isBlue(node) }, ok: 'true' },
  })
  const isBlue = where({ any: [{ match: { first: node => isRed(node) } }, { match: { second: node => isRed(node) } }] })
  const index = fc.nat(5)
  const plans = fc.array(
    fc.record({ ok: fc.nat(5), all: fc.array(index, { maxLength: 3 }), first: index, second: index }),
    { minLength: 6, maxLength: 6 },
  )
  const verdicts = new Set()
  fc.assert(
    fc.property(plans, plan => {
      const nodes = plan.map(({ ok }) => ({ ok, ballast }))
      plan.forEach(({ all, first, second }, at) => {
        Object.assign(nodes[at], { all: all.map(to => nodes[to]), first: nodes[first], second: nodes[second] })
      })
      let red = nodes
      for (const _ of nodes) {
        red = red.filter(node => node.ok && node.all.every(to => red.includes(to.first) || red.includes(to.second)))
      }
      for (const node of nodes) {
        verdicts.add(red.includes(node))
        assert.equal(isRed(node), red.includes(node))
      }
    }),
    { seed: 6, numRuns: 60 },
  )
  assert.equal(verdicts.size, 2)
})

test('names the nesting limit, and works afterwards', () => {
  const isTree = where({ type: 'array', each: kid => isTree(kid) })
  const deep = levels => nest(levels, kid => [kid], [])
  assert.throws(() => isTree(deep(20000)), /^RangeError: where.*1200/)
  assert.equal(isTree(deep(1000)), true)
})

test('an error that a function catches leaves nothing assumed', () => {
  const passes = where({
    each: kid => {
      try {
        return passes(kid)
      } catch {
        return kid.tries < 2
      }
    },
    count: value => !Array.isArray(value) && assert.fail(++value.tries),
  })
  const twice = Object.defineProperty({}, 'tries', { value: 0, writable: true })
  passes([twice, twice])
  assert.equal(twice.tries, 2)
})

test('nothing is remembered from one call to the next', () => {
  const nodes = clique(40)
  assert.equal(isNode(nodes[0]), true)
  nodes[39].id = 'x'
  assert.equal(isNode(nodes[0]), false)
})

test.run()
