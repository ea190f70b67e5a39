// Data with about `size` entries in all.
import { listOf } from '../data/objects.js'

function chainOf(levels) {
  let node = { value: 0 }
  for (let level = 1; level < levels; level++) node = { value: level, next: node }
  return node
}

function wide(size) {
  const object = {}
  for (let index = 0; index < size; index++) object[`key${index}`] = index
  return object
}

const keyed = list => Object.fromEntries(list.map((value, index) => [`key${index}`, value]))

export const shapes = {
  /** One object of numbers. */
  wide,

  /** An array of small records, each of which counts as one entry. */
  list: size => listOf(size, id => ({ id, group: id % 100 })),

  /** Ten chains that grow in depth, and more of them once that is just under the 1,000 levels that all functions reach. */
  deep(size) {
    const levels = Math.min(Math.ceil(size / 20), 990)
    return keyed(listOf(Math.round(size / levels / 2), () => chainOf(levels)))
  },

  /** One chain, for the functions that work at any depth. */
  chain: size => chainOf(size / 2),

  /** Fifty layers, in which each object holds two of the layer below: few objects, and 2 ** 50 paths from each. */
  shared(size) {
    const width = Math.ceil(size / 150)
    let layer = listOf(width, value => ({ value }))
    for (let level = 1; level < 50; level++) {
      const below = layer
      layer = listOf(width, value => ({ value, left: below[value], right: below[(value + 1) % width] }))
    }
    return keyed(layer)
  },
}
