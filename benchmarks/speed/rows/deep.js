import { isDeepStrictEqual } from 'node:util'
import deepmerge from 'deepmerge'
import { dequal } from 'dequal'
import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import { copy } from 'fast-copy'
import fastDeepEqual from 'fast-deep-equal'
import { deepEqual, strictCircularDeepEqual } from 'fast-equals'
import { klona } from 'klona'
import lodash from 'lodash'
import * as radashi from 'radashi'
import rfdc from 'rfdc'
import { copyOf, objectsIn, parentAt, valueAt } from '../../data/objects.js'
import { countVisits, visits } from './visits.js'

const rfdcClone = rfdc()
const REPLACING_LISTS = { arrayMerge: (_, later) => deepmerge([], later) }

/** The edited copy in one sample of four, and otherwise that copy with its edit undone. */
function counterpart({ subject, edited, path, index }) {
  if (index % 4 !== 3) parentAt(edited, path)[path.at(-1)] = valueAt(subject, path)
  return edited
}

/** A result, and whether it shares an object with the inputs: a copy that does has done less. */
function withSharing(result, ...inputs) {
  const given = objectsIn(inputs)
  return { result, shares: [...objectsIn(result)].some(object => given.has(object)) }
}

const editedCopy = ({ edited }) => edited

/** A copy in which every other string differs, so that a merge in place has both to write and to keep. */
function halfChanged({ edited }) {
  let count = 0
  for (const object of objectsIn(edited)) {
    for (const [key, value] of Object.entries(object)) if (typeof value === 'string' && count++ % 2) object[key] = key
  }
  return edited
}

/** What a program knows beside its defaults: every other entry of the top level. */
const someEntries = ({ edited }) => Object.fromEntries(Object.entries(edited).filter((_, place) => place % 2))

export const group = 'copying'

export const rows = [
  {
    name: 'deep eq',
    group: 'comparing',
    on: 'documents',
    argument: counterpart,
    function: (document, other) => dotscore.eq(document, other, -1),
    method: (document, other) => document._eq(other, -1),
    peers: {
      lodash: (document, other) => lodash.isEqual(document, other),
      'es-toolkit': (document, other) => toolkit.isEqual(document, other),
      'node:util': (document, other) => isDeepStrictEqual(document, other),
      'fast-equals': (document, other) => deepEqual(document, other),
      'fast-equals strict': (document, other) => strictCircularDeepEqual(document, other),
      'fast-deep-equal': (document, other) => fastDeepEqual(document, other),
      dequal: (document, other) => dequal(document, other),
    },
  },
  {
    name: 'same',
    group: 'comparing',
    on: 'documents',
    argument: editedCopy,
    function: (document, other) => dotscore.same(document, other),
    method: (document, other) => document._same(other),
    peers: {
      lodash: (document, other) => lodash.pickBy(document, (value, key) => lodash.isEqual(value, other[key])),
    },
  },
  {
    name: 'diff',
    group: 'comparing',
    on: 'documents',
    argument: editedCopy,
    function: (document, other) => dotscore.diff(document, other),
    method: (document, other) => document._diff(other),
    peers: {
      lodash: (document, other) => lodash.pickBy(document, (value, key) => !lodash.isEqual(value, other[key])),
    },
  },
  {
    name: 'deep clone',
    on: 'documents',
    outcome: withSharing,
    function: document => dotscore.clone(document, -1),
    method: document => document._clone(-1),
    peers: {
      lodash: document => lodash.cloneDeep(document),
      'es-toolkit': document => toolkit.cloneDeep(document),
      'fast-copy': document => copy(document),
      structuredClone: document => structuredClone(document),
      klona: document => klona(document),
      rfdc: document => rfdcClone(document),
    },
  },
  {
    // Both sides have lists of the same length, so that merging them by index gives what replacing them does.
    name: 'merge',
    on: 'documents',
    argument: editedCopy,
    outcome: withSharing,
    function: (document, other) => dotscore.merge(document, other),
    method: (document, other) => document._merge(other),
    peers: {
      lodash: (document, other) => lodash.merge({}, document, other),
      'es-toolkit': (document, other) => toolkit.toMerged(document, other),
      deepmerge: (document, other) => deepmerge(document, other, REPLACING_LISTS),
    },
  },
  {
    name: 'assignDeep',
    on: 'documents',
    argument: halfChanged,
    changesSubject: true,
    renew: copyOf,
    function: (document, other) => dotscore.assignDeep(document, other),
    method: (document, other) => document._assignDeep(other),
    peers: {
      lodash: (document, other) => lodash.merge(document, other),
      'es-toolkit': (document, other) => toolkit.merge(document, other),
    },
  },
  {
    name: 'assignBy',
    on: 'documents',
    argument: halfChanged,
    changesSubject: true,
    renew: copyOf,
    function: (document, other) => dotscore.assignBy(document, { arrays: 'index', skipUndefined: true }, other),
    method: (document, other) => document._assignBy({ arrays: 'index', skipUndefined: true }, other),
    peers: {
      lodash: (document, other) => lodash.merge(document, other),
      'es-toolkit': (document, other) => toolkit.merge(document, other),
    },
  },
  {
    name: 'extendDeep',
    on: 'documents',
    argument: someEntries,
    function: (document, other) => dotscore.extendDeep({}, other, document),
    method: (document, other) => ({})._extendDeep(other, document),
    peers: {
      lodash: (document, other) => lodash.defaultsDeep({}, other, document),
      'es-toolkit': (document, other) => compat.defaultsDeep({}, other, document),
    },
  },
  {
    name: 'deep freeze',
    group: 'nested',
    on: 'documents',
    changesSubject: true,
    renew: copyOf,
    outcome: document => [...objectsIn(document)].map(Object.isFrozen),
    function: document => dotscore.freeze(document, -1),
    method: document => document._freeze(-1),
    peers: {
      'es-toolkit': document => toolkit.deepFreeze(document),
    },
  },
  {
    name: 'walk',
    group: 'nested',
    on: 'documents',
    outcome: countVisits,
    function: document =>
      dotscore.walk(document, () => {
        visits.count++
      }),
    method: document =>
      document._walk(() => {
        visits.count++
      }),
    peers: {
      radashi: document =>
        radashi.traverse(document, () => {
          visits.count++
        }),
    },
  },
]
