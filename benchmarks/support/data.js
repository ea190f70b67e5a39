// Real data. Each call parses it again, so that no two contenders share an object.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const parse = specifier => JSON.parse(readFileSync(require.resolve(specifier), 'utf8'))

export const isObject = value => typeof value === 'object' && value !== null

export const everyNth = (list, step) => list.filter((_, index) => index % step === 0)

/** GitHub's example payloads for every kind of webhook. */
export const payloads = () => parse('@octokit/webhooks-examples').flatMap(event => event.examples)

/** A quarter of the payloads, so that a pass of the slowest deep contender still fits in one sample. */
export const somePayloads = () => everyNth(payloads(), 4)

/** One object with a key for each of some 2,500 media types. */
export const mediaTypes = () => parse('mime-db/db.json')

/** A value, if it is an object or array, and all those within it. */
export const objectsIn = value => (isObject(value) ? [value, ...Object.values(value).flatMap(objectsIn)] : [])

/** Objects of many shapes, from one key to about a hundred: those within payloads, and media types' records. */
export function records() {
  const nested = objectsIn(somePayloads()).filter(value => !Array.isArray(value))
  return [...nested, ...everyNth(Object.values(mediaTypes()), 10)].filter(record => Object.keys(record).length)
}

/** The path, as a list, of each primitive within a value. */
export function leafPaths(value) {
  if (!isObject(value)) return [[]]
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
  return entries.flatMap(([key, child]) => leafPaths(child).map(path => [key, ...path]))
}

/** The path of one leaf. Successive seeds spread their choices evenly, so no order of traversal is favoured. */
export function leafPath(value, seed) {
  const GOLDEN_RATIO = 0.618034
  const paths = leafPaths(value).filter(path => path.every(key => /^\w+$/.test(key)))
  return paths[Math.floor(((seed * GOLDEN_RATIO) % 1) * paths.length)]
}

/** The object that holds the last key of a path. */
export function parentAt(subject, path) {
  let parent = subject
  for (let step = 0; step < path.length - 1; step++) parent = parent[path[step]]
  return parent
}

/** A path as dotted text. It is interned by being used as a key, as a literal in a program would be. */
export const pathText = path => Object.keys({ [path.join('.')]: true })[0]

export const copyOf = value => JSON.parse(JSON.stringify(value))

/** What a long-running program has met: integer keys, a deleted key, and 2,000 keys. */
export function awkwardObjects() {
  const keyed = (length, keyOf) => Object.fromEntries(Array.from({ length }, (_, index) => [keyOf(index), index]))
  const reduced = keyed(8, index => `field${index}`)
  delete reduced.field2
  return [keyed(8, index => index * 7), reduced, keyed(2000, index => `key${index}`)]
}
