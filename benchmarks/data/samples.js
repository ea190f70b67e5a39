// A sample is what a row makes one call's arguments from:
//   subject   a record, a list or a document
//   edited    a copy of it in which one value differs
//   path      where that value is, as a list of keys
//   index     its place among the samples of its group
// A group holds the samples of one set, kind and size. `samples()` parses them anew, so rows share no object.
import * as dotscore from 'dotscore'
import { isObject, leafPaths, listOf, objectsIn, parentAt, spreadOver } from './objects.js'

// Fewer of the larger ones, so that a pass over any group is about as long.
const RECORDS = [
  { size: '2 to 5 keys', least: 2, most: 5, count: 100 },
  { size: '20 to 40 keys', least: 20, most: 40, count: 20 },
  { size: 'over 100 keys', least: 101, most: 700, count: 5 },
]
const LISTS = [
  { size: '8 items', length: 8, count: 16 },
  { size: '150 items', length: 150, count: 2 },
]
const COUNTS = { items: 100, documents: 10, paths: 50 }
const MOST_LEAVES = 300

/** A key such as `valueOf` misleads some peers, and one such as `_contains` hides the method. */
const isSafeKey = key => !(key in Object.prototype || (key[0] === '_' && key.slice(1) in dotscore))

/** In a path's text, the libraries disagree about a key that is a number or has a dot. */
const isPathKey = key => isSafeKey(key) && /^[A-Za-z_][\w-]*$/.test(key)

/** No function of records looks far inside their values, and some of these values hold megabytes. */
function cutBelow(value, levels) {
  if (!isObject(value)) return value
  const entries = levels ? Object.entries(value).map(([key, child]) => [key, cutBelow(child, levels - 1)]) : []
  return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries)
}

function isUsableDocument(document) {
  const objects = [...objectsIn(document)]
  const hasPathKeys = objects.every(object => Array.isArray(object) || Object.keys(object).every(isPathKey))
  return hasPathKeys && objects.length > 2 && leafPaths(document).length <= MOST_LEAVES
}

/** Successive indexes spread their choices evenly, so no order of traversal is favoured. */
const choose = (list, index) => list[Math.floor((((index + 1) * 0.618034) % 1) * list.length)]

function groupOf(labels, subjects, pathsIn) {
  if (!subjects.length) throw new Error(`${labels.set} has no ${labels.kind} of ${labels.size}`)
  const stored = subjects.map((subject, index) => ({
    text: JSON.stringify(subject),
    path: choose(pathsIn(subject), index),
  }))
  const samples = (count = stored.length) =>
    spreadOver(stored, count).map(({ text, path }, index) => {
      const edited = JSON.parse(text)
      parentAt(edited, path)[path.at(-1)] = 'edited'
      return { subject: JSON.parse(text), edited, path, index }
    })
  return { ...labels, samples }
}

const isIdentifier = key => typeof key === 'string' && /^[A-Za-z_]\w*$/.test(key)

/** The path of three or more names that the most documents have. */
function commonestPath(documents) {
  const counts = new Map()
  for (const path of documents.flatMap(leafPaths)) {
    if (path.length > 2 && path.every(isIdentifier)) counts.set(path.join('.'), (counts.get(path.join('.')) ?? 0) + 1)
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0][0].split('.')
}

/** Returns a set's `groups`, and its `literals`: the keys and the path that are written into the calls. */
export function loadSet({ name: set, load }) {
  const { roots, documents, items, fields } = load()
  const objects = [...objectsIn(roots)].filter(object => !Array.isArray(object))
  const keysAsPaths = record => Object.keys(record).map(key => [key])

  const records = RECORDS.map(({ size, least, most, count }) => {
    const fits = keys => keys.length >= least && keys.length <= most && keys.every(isSafeKey)
    const found = objects.filter(object => fits(Object.keys(object)))
    const subjects = spreadOver(found, count).map(record => cutBelow(record, 2))
    return groupOf({ set, kind: 'records', size }, subjects, keysAsPaths)
  })
  const lists = LISTS.map(({ size, length, count }) => {
    const subjects = listOf(count, list => listOf(length, place => items[(list * length + place) % items.length]))
    return groupOf({ set, kind: 'lists', size }, subjects, list => list.map((_, place) => [place, fields.id]))
  })
  const usable = documents.filter(isUsableDocument)
  const steps = commonestPath(usable)
  const withPath = usable.filter(document => steps.reduce((value, key) => value?.[key], document) !== undefined)
  const groupOfKind = (kind, subjects, pathsIn) =>
    groupOf({ set, kind, size: kind }, spreadOver(subjects, COUNTS[kind]), pathsIn)

  return {
    groups: [
      ...records,
      ...lists,
      groupOfKind('items', items, keysAsPaths),
      groupOfKind('documents', usable, leafPaths),
      groupOfKind('paths', withPath, leafPaths),
    ],
    literals: { ...fields, keys: Object.values(fields), steps },
  }
}
