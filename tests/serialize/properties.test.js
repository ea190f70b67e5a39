import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { assertSameGraph, roundTrips, writers } from './support.js'
import { constructors, Point } from './values.js'

const test = suite('serialize: properties')
const RUNS = { seed: 1, numRuns: 400 }

const key = fc.constantFrom('', '~', '$dotscore', 'type', 'id', 'props', '__proto__', 'toJSON', 'constructor', '0', '9')

const anything = fc.anything({
  key,
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
})

const MAKERS = [() => ({}), () => [], () => new Map(), () => new Set(), () => new Point(), () => new Error('e')]

function link(from, name, to) {
  if (from instanceof Map) from.set(name || to, to)
  else if (from instanceof Set) from.add(to)
  else if (Array.isArray(from)) from.push(to)
  else Object.defineProperty(from, name, { value: to, enumerable: true, writable: true, configurable: true })
}

const graph = fc
  .tuple(
    fc.array(fc.constantFrom(...MAKERS), { minLength: 1, maxLength: 6 }),
    fc.array(fc.tuple(fc.nat(), key, fc.nat(8)), { maxLength: 20, size: 'max' }),
  )
  .map(([makers, edges]) => {
    const nodes = makers.map(make => make())
    for (const [from, name, to] of edges) link(nodes[from % nodes.length], name, to === 8 ? 1 : nodes[to])
    return nodes[0]
  })

for (const [name, arbitrary] of Object.entries({ value: anything, graph })) {
  test(`any ${name} comes back equal, with the same sharing`, () => {
    fc.assert(
      fc.property(arbitrary, value => {
        assert.equal(writers.serializer(value), writers.serialize(value))
        for (const back of roundTrips(value, { constructors })) assertSameGraph(back, value)
      }),
      RUNS,
    )
  })
}

test('any JSON data is written as JSON.stringify writes it', () => {
  fc.assert(
    fc.property(fc.json(), json => {
      const text = JSON.stringify(JSON.parse(json))
      for (const write of Object.values(writers)) assert.equal(write(JSON.parse(text)), text)
    }),
    RUNS,
  )
})

test.run()
