import deepmerge from 'deepmerge'
import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import jsonPatch from 'fast-json-patch'
import { flatten, unflatten } from 'flat'
import lodash from 'lodash'
import { isObject } from '../../data/objects.js'

const CONCATENATING = { arrays: 'concat' }
const concatenate = (earlier, later) => (Array.isArray(earlier) ? earlier.concat(lodash.cloneDeep(later)) : undefined)
const lengthOrSelf = value => (typeof value === 'string' ? value.length : value)

/** The libraries spell an index differently: `a[0]` and `a.0`. */
const withDottedIndexes = flat => Object.entries(flat).map(([path, leaf]) => [path.replace(/\[(\d+)]/g, '.$1'), leaf])

const inBothSpellings = ({ subject }) => ({ bracketed: dotscore.toPaths(subject), dotted: flatten(subject) })
const replacement = ({ path }) => [{ op: 'replace', path: `/${path.join('/')}`, value: 'edited' }]

export const group = 'nested'

export const rows = [
  {
    name: 'mapDeep',
    on: 'documents',
    function: document => dotscore.mapDeep(document, value => lengthOrSelf(value)),
    method: document => document._mapDeep(value => lengthOrSelf(value)),
    peers: {
      lodash: document => lodash.cloneDeepWith(document, value => (isObject(value) ? undefined : lengthOrSelf(value))),
      'es-toolkit': document =>
        toolkit.cloneDeepWith(document, value => (isObject(value) ? undefined : lengthOrSelf(value))),
    },
  },
  {
    name: 'mergeBy',
    group: 'copying',
    on: 'documents',
    argument: ({ edited }) => edited,
    function: (document, other) => dotscore.mergeBy(document, CONCATENATING, other),
    method: (document, other) => document._mergeBy(CONCATENATING, other),
    peers: {
      lodash: (document, other) => lodash.mergeWith({}, document, other, concatenate),
      deepmerge: (document, other) => deepmerge(document, other),
    },
  },
  {
    name: 'toPaths',
    on: 'documents',
    outcome: withDottedIndexes,
    function: document => dotscore.toPaths(document),
    method: document => document._toPaths(),
    peers: {
      flat: document => flatten(document),
      'es-toolkit': document => toolkit.flattenObject(document),
    },
  },
  {
    name: 'toPaths with skipArrays',
    on: 'documents',
    function: document => dotscore.toPaths(document, { skipArrays: true }),
    method: document => document._toPaths({ skipArrays: true }),
    peers: {
      flat: document => flatten(document, { safe: true }),
    },
  },
  {
    name: 'fromPaths',
    on: 'documents',
    argument: inBothSpellings,
    function: (_, { bracketed }) => dotscore.fromPaths(bracketed),
    method: (_, { bracketed }) => bracketed._fromPaths(),
    peers: {
      lodash: (_, { bracketed }) => lodash.zipObjectDeep(Object.keys(bracketed), Object.values(bracketed)),
      flat: (_, { dotted }) => unflatten(dotted),
    },
  },
  {
    name: 'patchTo',
    on: 'documents',
    argument: ({ edited }) => edited,
    function: (document, other) => dotscore.patchTo(document, other),
    method: (document, other) => document._patchTo(other),
    peers: {
      'fast-json-patch': (document, other) => jsonPatch.compare(document, other),
    },
  },
  {
    name: 'patchTo with json',
    on: 'documents',
    argument: ({ edited }) => edited,
    function: (document, other) => dotscore.patchTo(document, other, { json: true }),
    method: (document, other) => document._patchTo(other, { json: true }),
    peers: {
      'fast-json-patch': (document, other) => jsonPatch.compare(document, other),
    },
  },
  {
    // The peer is told to leave the document alone, as dotscore does. It then copies all of it.
    name: 'withPatch',
    on: 'documents',
    argument: replacement,
    function: (document, patch) => dotscore.withPatch(document, patch),
    method: (document, patch) => document._withPatch(patch),
    peers: {
      'fast-json-patch': (document, patch) => jsonPatch.applyPatch(document, patch, false, false).newDocument,
    },
  },
]
