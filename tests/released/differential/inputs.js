// Makes the inputs of one case from a seed. A case holds one sample, so that a difference can be traced to it.
import { SAMPLES } from './samples.js'

const KEYS = ['a', 'b', 'c', 'd', 'id', 'x y', '0']
const LEAVES = [0, 1, 2, -3.5, '', 'x', 'Text', '7', true, false, null, undefined, Number.NaN]

/** Returns a function that picks an item of an array. The same seed gives the same picks. */
function picker(seed) {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261)
  return items => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return items[Math.floor((state / 2 ** 32) * items.length)]
  }
}

function randomData(pick, depth) {
  const shape = depth ? pick(['object', 'object', 'array', 'Map', 'Set', 'leaf']) : 'leaf'
  if (shape === 'leaf') return pick(LEAVES)
  const entries = Array.from({ length: pick([0, 1, 2, 3, 4]) }, () => [pick(KEYS), randomData(pick, depth - 1)])
  if (shape === 'object') return Object.fromEntries(entries)
  if (shape === 'Map') return new Map(entries)
  const values = entries.map(([, value]) => value)
  return shape === 'Set' ? new Set(values) : values
}

/** Puts a value one or two levels deep in random containers. Returns the outermost one, and the path to the value. */
function nest(value, pick) {
  const path = []
  for (let levels = pick([1, 2]); levels > 0; levels--) {
    const shape = pick(['object', 'object', 'object', 'array', 'Map'])
    const entries = [
      ['a', value],
      [pick(KEYS.slice(1)), pick(LEAVES)],
    ]
    path.unshift(shape === 'array' ? 0 : 'a')
    if (shape === 'array') value = entries.map(([, item]) => item)
    else value = shape === 'Map' ? new Map(entries) : Object.fromEntries(entries)
  }
  return { value, path }
}

/**
 * The cases for one call. `make(1)` returns a new `{ value, path }` each time, always with equal content.
 * `make(2)` returns different content.
 */
export function casesFor(call) {
  const ofSamples = Object.entries(SAMPLES).flatMap(([sample, make]) => [
    { sample, place: 'alone', make: n => ({ value: make(n), path: [] }) },
    { sample, place: 'nested', make: n => nest(make(n), picker(call + sample)) },
  ])
  const ofData = Array.from({ length: 30 }, (_, seed) => ({
    sample: 'random data',
    place: `seed ${seed}`,
    make: n => ({ value: randomData(picker(`${n} ${seed} ${call}`), 3), path: ['a'] }),
  }))
  return [...ofSamples, ...ofData]
}
