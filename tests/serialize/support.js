import assert from 'node:assert/strict'
import { api } from '../support/api.js'

export const writers = {
  serialize: api.serialize,
  serializer: (value, options) => JSON.stringify(value, api.serializer(options)),
}

export const readers = {
  deserialize: api.deserialize,
  reviver: (text, options) => JSON.parse(text, api.reviver(options)),
}

/** The value after each of the four combinations of writer and reader. */
export const roundTrips = (value, readOptions, writeOptions) =>
  Object.values(writers).flatMap(write =>
    Object.values(readers).map(read => read(write(value, writeOptions), readOptions)),
  )

export const tag = (type, fields) => ({ $dotscore: 1, type, ...fields })

const bytesOf = value =>
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value)

function stateOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value.entries()].flat()
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return [...bytesOf(value)]
  if (value instanceof RegExp || value instanceof URL) return [String(value)]
  return [Date, Number, String, Boolean, BigInt].some(Class => value instanceof Class) ? [value.valueOf()] : []
}

/** Stricter than `deepEqual`: also the sharing, the order of keys, and the properties that are not enumerable. */
export function assertSameGraph(actual, expected) {
  const forward = new Map()
  const backward = new Map()
  const pairs = [[actual, expected]]
  for (const [a, b] of pairs) {
    if (Object(b) !== b) {
      assert.equal(a, b)
      continue
    }
    assert.ok(forward.get(a) === (backward.has(b) ? b : undefined), 'the sharing differs')
    if (forward.has(a)) continue
    forward.set(a, b)
    backward.set(b, a)
    assert.equal(Object.getPrototypeOf(a), Object.getPrototypeOf(b))
    assert.deepEqual(Object.keys(a), Object.keys(b))
    const names = Object.getOwnPropertyNames(b).sort()
    assert.deepEqual(Object.getOwnPropertyNames(a).sort(), names)
    const [partsOfA, partsOfB] = [a, b].map(value => [...stateOf(value), ...names.map(name => value[name])])
    assert.equal(partsOfA.length, partsOfB.length)
    for (const [index, part] of partsOfA.entries()) pairs.push([part, partsOfB[index]])
  }
}
