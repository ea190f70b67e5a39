export const isObject = value => typeof value === 'object' && value !== null

export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index))

export const copyOf = value => JSON.parse(JSON.stringify(value))

/** Up to `count` items, from all along a list. */
export function spreadOver(list, count) {
  const length = Math.min(count, list.length)
  return listOf(length, index => list[Math.floor((index * list.length) / length)])
}

/** The Set of all objects and arrays in a value, itself included. */
export function objectsIn(value, found = new Set()) {
  if (!isObject(value) || found.has(value)) return found
  found.add(value)
  for (const child of Object.values(value)) objectsIn(child, found)
  return found
}

/** The path, as a list, of each primitive within a value. */
export function leafPaths(value) {
  if (!isObject(value)) return [[]]
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
  return entries.flatMap(([key, child]) => leafPaths(child).map(path => [key, ...path]))
}

/** The object that holds the last key of a path. */
export function parentAt(subject, path) {
  let parent = subject
  for (let step = 0; step < path.length - 1; step++) parent = parent[path[step]]
  return parent
}

export const valueAt = (subject, path) => parentAt(subject, path)[path[path.length - 1]]

/** Copies the objects on the way to the last key of a path, and shares the rest. */
export const copyAlong = (subject, [key, ...rest]) =>
  rest.length ? { ...subject, [key]: copyAlong(subject[key], rest) } : { ...subject }

/** Returns the sample's subject. In one sample of four, the path breaks at its last step but one. */
export function breakOneInFour({ subject, index }, path) {
  if (index % 4 === 3) parentAt(subject, path.slice(0, -1))[path.at(-2)] = undefined
  return subject
}

/** A path as dotted text. It is interned by being used as a key, as a literal in a program would be. */
export const pathText = path => Object.keys({ [path.join('.')]: true })[0]

/** What an object holds under symbol keys. Real data has none, but a probe of a peer's guarantees has. */
export const underSymbols = object =>
  Object.fromEntries(Object.getOwnPropertySymbols(object).map(symbol => [symbol, object[symbol]]))
