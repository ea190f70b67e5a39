// What a long-running program has passed to its libraries. Each of these can undo an optimisation of V8's.
import { runInNewContext } from 'node:vm'
import { listOf } from './objects.js'

const keyed = (length, keyOf) => Object.fromEntries(listOf(length, index => [keyOf(index), index]))
const foreignObject = runInNewContext('() => ({ id: 1, tags: [1] })')

class Point {
  id = 1
  tags = ['a']
}

class Price {
  #cents = 5
  get id() {
    return this.#cents
  }
}

function withDeletedKey() {
  const object = keyed(8, index => `field${index}`)
  delete object.field2
  return object
}

const MAKERS = [
  () => new Map(Object.entries({ id: 1, tags: ['a'] })),
  () => new Set([1, 'a', { id: 1 }]),
  () => new Point(),
  () => new Price(),
  () => new Date(0),
  () => /id/g,
  () => new Error('failed'),
  () => Uint8Array.of(1, 2, 3),
  () => Object.assign(Object.create(null), { id: 1, name: 'a' }),
  () => Object.assign(Object.create({ inherited: 1 }), { id: 1 }),
  () => Object.freeze({ id: 1, name: 'a' }),
  () => Object.defineProperty({}, 'id', { get: () => 1, enumerable: true }),
  () => new Proxy({ id: 1, name: 'a' }, {}),
  () => new Proxy([1, 2], {}),
  () => ({ id: 1, [Symbol.for('tag')]: { id: 2 } }),
  () => Object.assign([], { 1: 'a', 5: 'b' }),
  () => [1, 2, 3],
  () => [0.5, Number.NaN],
  () => keyed(8, index => index * 7),
  () => keyed(200, index => `key${index}`),
  withDeletedKey,
  foreignObject,
  () => 'text',
  () => null,
]

/** The keys that are written into the rows that get these samples. */
export const AWKWARD_LITERALS = { id: 'id', group: 'name', rank: 'rank', keys: ['id', 'tags'], steps: ['inner', 'id'] }

/** Each awkward value as a subject, as an item of a list, and within a document. */
export const awkwardSamples = () =>
  MAKERS.flatMap((make, index) =>
    [
      { subject: make(), edited: make(), path: ['id'] },
      { subject: [make(), make()], edited: [make()], path: [0, 'id'] },
      { subject: { inner: make() }, edited: { inner: make() }, path: ['inner', 'id'] },
    ].map(sample => ({ ...sample, index })),
  )
