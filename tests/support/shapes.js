// Data of awkward shapes.

/** An object without a prototype. */
export const bare = entries => Object.assign(Object.create(null), entries)

/** `leaf` inside that many wrappers. */
export function nested(levels, leaf = 1, wrap = next => ({ next })) {
  let value = leaf
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

/** What lies that many steps down. */
export const descend = (value, levels, step = holder => holder.next) => nested(levels, value, step)

/** Few objects with 2 ** levels paths through them: work that follows every path never ends. */
export const diamonds = (levels, leaf = 1) => nested(levels, leaf, next => ({ next, again: next }))

/** A cycle of that many objects. */
export function ring(size = 1, label = 1) {
  const last = { label }
  last.next = nested(size - 1, last, next => ({ label, next }))
  return last.next
}

/** Objects that all refer to each other. */
export function clique(size) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id }))
  for (const node of nodes) for (const other of nodes) node[`to${other.id}`] = other
  return nodes[0]
}

/** Every object that can be reached from a value, through properties, Maps and Sets. */
export function objectsIn(root) {
  const found = new Set()
  const add = value => typeof value === 'object' && value !== null && found.add(value)
  add(root)
  for (const holder of found) {
    const members = holder instanceof Map || holder instanceof Set ? [...holder.keys(), ...holder.values()] : []
    for (const value of [...Object.values(holder), ...members]) add(value)
  }
  return found
}

/** The objects that two values both reach. */
export function sharedBy(a, b) {
  const others = objectsIn(b)
  return [...objectsIn(a)].filter(object => others.has(object))
}
