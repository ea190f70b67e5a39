// Data with about `size` entries in all.

const listOf = (length, make) => Array.from({ length }, (_, index) => make(index))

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

/** `share` is the size as a share of the largest one measured. */
export const shapes = {
  /** One object of numbers. */
  wide,

  /** An array of small records, each of which counts as one entry. */
  list: size => listOf(size, id => ({ id, group: id % 100 })),

  /** Chains that grow in depth and not in number, up to just under the 1,000 levels that all functions reach. */
  deep(size, share) {
    const levels = Math.round(990 * share)
    return keyed(listOf(Math.round(size / share / 2000), () => chainOf(levels)))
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
