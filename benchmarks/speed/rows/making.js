import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import { shallowEqual } from 'fast-equals'
import lodash from 'lodash'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { spreadOver, underSymbols } from '../../data/objects.js'
import { isText, lengthOrSelf } from './callbacks.js'

/** Up to three keys from across a record, and one that it lacks. */
function someKeys({ subject }) {
  const keys = Object.keys(subject)
  return [...spreadOver(keys, Math.min(3, keys.length - 1)), 'absent']
}

/** Copies through JSON text, so that the record is laid out in memory as the others are. */
const parsed = entries => JSON.parse(JSON.stringify(Object.fromEntries(entries)))

const withTextValues = ({ subject }) =>
  parsed(Object.entries(subject).map(([key, value]) => [key, isText(value) ? value : key]))

const overrides = sample => Object.fromEntries(someKeys(sample).map(key => [key, 'override']))

/** The same values under the same keys or, in every other sample, with one changed. */
const shallowCounterpart = ({ subject, edited, path: [key], index }) =>
  index % 2 ? { ...subject, [key]: edited[key] } : { ...subject, ...underSymbols(edited) }

const upper = key => (key.startsWith('_') ? key : key.toUpperCase())
const RENAMERS = { valueFirst: (_, key) => upper(key), keyFirst: upper }
const PAIR_MAKERS = { valueFirst: (value, key) => [[key, value]], keyFirst: (key, value) => [[key, value]] }
const MERGERS = {
  newFirst: (value, previous) => previous ?? value,
  previousFirst: (previous, value) => previous ?? value,
}

export const making = [
  {
    name: 'map',
    on: 'records',
    argument: () => lengthOrSelf,
    function: (record, fn) => dotscore.map(record, fn),
    method: (record, fn) => record._map(fn),
    peers: {
      lodash: (record, fn) => lodash.mapValues(record, fn),
      'es-toolkit': (record, fn) => toolkit.mapValues(record, fn),
      remeda: (record, fn) => remeda.mapValues(record, fn),
      radashi: (record, fn) => radashi.mapValues(record, fn),
    },
  },
  {
    name: 'mapKeys',
    on: 'records',
    argument: () => RENAMERS,
    function: (record, { valueFirst }) => dotscore.mapKeys(record, valueFirst),
    method: (record, { valueFirst }) => record._mapKeys(valueFirst),
    peers: {
      lodash: (record, { valueFirst }) => lodash.mapKeys(record, valueFirst),
      'es-toolkit': (record, { valueFirst }) => toolkit.mapKeys(record, valueFirst),
      remeda: (record, { keyFirst }) => remeda.mapKeys(record, keyFirst),
      radashi: (record, { keyFirst }) => radashi.mapKeys(record, keyFirst),
    },
  },
  {
    name: 'flatMap',
    on: 'records',
    argument: () => PAIR_MAKERS,
    function: (record, { keyFirst }) => dotscore.flatMap(record, keyFirst),
    method: (record, { keyFirst }) => record._flatMap(keyFirst),
    peers: {
      lodash: (record, { valueFirst }) => lodash.fromPairs(lodash.flatMap(record, valueFirst)),
    },
  },
  {
    name: 'pick by keys',
    on: 'records',
    argument: someKeys,
    function: (record, keys) => dotscore.pick(record, keys),
    method: (record, keys) => record._pick(keys),
    peers: {
      lodash: (record, keys) => lodash.pick(record, keys),
      'es-toolkit': (record, keys) => toolkit.pick(record, keys),
      remeda: (record, keys) => remeda.pick(record, keys),
      radashi: (record, keys) => radashi.pick(record, keys),
    },
  },
  {
    name: 'pick by test',
    on: 'records',
    argument: () => isText,
    function: (record, fn) => dotscore.pick(record, fn),
    method: (record, fn) => record._pick(fn),
    peers: {
      lodash: (record, fn) => lodash.pickBy(record, fn),
      'es-toolkit': (record, fn) => toolkit.pickBy(record, fn),
      remeda: (record, fn) => remeda.pickBy(record, fn),
      radashi: (record, fn) => radashi.pick(record, fn),
    },
  },
  {
    name: 'omit by keys',
    on: 'records',
    argument: someKeys,
    function: (record, keys) => dotscore.omit(record, keys),
    method: (record, keys) => record._omit(keys),
    peers: {
      lodash: (record, keys) => lodash.omit(record, keys),
      'es-toolkit': (record, keys) => toolkit.omit(record, keys),
      remeda: (record, keys) => remeda.omit(record, keys),
      radashi: (record, keys) => radashi.omit(record, keys),
    },
  },
  {
    name: 'omit by test',
    on: 'records',
    argument: () => isText,
    function: (record, fn) => dotscore.omit(record, fn),
    method: (record, fn) => record._omit(fn),
    peers: {
      lodash: (record, fn) => lodash.omitBy(record, fn),
      'es-toolkit': (record, fn) => toolkit.omitBy(record, fn),
      remeda: (record, fn) => remeda.omitBy(record, fn),
      radashi: (record, fn) => radashi.shake(record, fn),
    },
  },
  {
    name: 'clean',
    on: 'records',
    function: record => dotscore.clean(record),
    method: record => record._clean(),
    peers: {
      lodash: record => lodash.pickBy(record),
      'es-toolkit': record => toolkit.pickBy(record, Boolean),
      remeda: record => remeda.pickBy(record, Boolean),
    },
  },
  {
    name: 'invert',
    on: 'records',
    subject: withTextValues,
    function: record => dotscore.invert(record),
    method: record => record._invert(),
    peers: {
      lodash: record => lodash.invert(record),
      'es-toolkit': record => toolkit.invert(record),
      remeda: record => remeda.invert(record),
      radashi: record => radashi.invert(record),
    },
  },
  {
    name: 'toObject',
    on: 'records',
    subject: ({ subject }) => Object.entries(subject),
    function: pairs => dotscore.toObject(pairs),
    method: pairs => pairs._toObject(),
    peers: {
      lodash: pairs => lodash.fromPairs(pairs),
      'es-toolkit': pairs => compat.fromPairs(pairs),
      'built-in': pairs => Object.fromEntries(pairs),
    },
  },
  {
    name: 'shallow clone',
    on: 'records',
    function: record => dotscore.clone(record),
    method: record => record._clone(),
    peers: {
      lodash: record => lodash.clone(record),
      'es-toolkit': record => toolkit.clone(record),
      radashi: record => radashi.clone(record),
    },
  },
  {
    name: 'shallow eq',
    on: 'records',
    argument: shallowCounterpart,
    function: (record, other) => dotscore.eq(record, other),
    method: (record, other) => record._eq(other),
    peers: {
      lodash: (record, other) => lodash.isEqual(record, other),
      remeda: (record, other) => remeda.isShallowEqual(record, other),
      'fast-equals': (record, other) => shallowEqual(record, other),
    },
  },
  {
    name: 'assign',
    on: 'records',
    argument: overrides,
    function: (record, other) => dotscore.assign({}, record, other),
    method: (record, other) => ({})._assign(record, other),
    peers: {
      lodash: (record, other) => lodash.assign({}, record, other),
      'es-toolkit': (record, other) => compat.assign({}, record, other),
      'built-in': (record, other) => Object.assign({}, record, other),
    },
  },
  {
    name: 'extend',
    on: 'records',
    argument: overrides,
    function: (record, other) => dotscore.extend({}, other, record),
    method: (record, other) => ({})._extend(other, record),
    peers: {
      lodash: (record, other) => lodash.defaults({}, other, record),
      'es-toolkit': (record, other) => compat.defaults({}, other, record),
    },
  },
  {
    name: 'mergeWith',
    on: 'records',
    argument: sample => ({ ...MERGERS, other: overrides(sample) }),
    function: (record, { newFirst, other }) => dotscore.mergeWith(record, newFirst, other),
    method: (record, { newFirst, other }) => record._mergeWith(newFirst, other),
    peers: {
      lodash: (record, { previousFirst, other }) => lodash.assignWith({}, record, other, previousFirst),
      'es-toolkit': (record, { previousFirst, other }) => compat.assignWith({}, record, other, previousFirst),
    },
  },
]
