import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import { shallowEqual } from 'fast-equals'
import lodash from 'lodash'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { spreadOver, underSymbols } from '../../data/objects.js'

/** Up to three keys from across a record, and one that it lacks. */
function someKeys({ subject }) {
  const keys = Object.keys(subject)
  return [...spreadOver(keys, Math.min(3, keys.length - 1)), 'absent']
}

/** Copies through JSON text, so that the record is laid out in memory as the others are. */
const parsed = entries => JSON.parse(JSON.stringify(Object.fromEntries(entries)))

const withTextValues = ({ subject }) =>
  parsed(Object.entries(subject).map(([key, value]) => [key, typeof value === 'string' ? value : key]))

const overrides = sample => Object.fromEntries(someKeys(sample).map(key => [key, 'override']))

/** The same values under the same keys or, in every other sample, with one changed. */
const shallowCounterpart = ({ subject, edited, path: [key], index }) =>
  index % 2 ? { ...subject, [key]: edited[key] } : { ...subject, ...underSymbols(edited) }

const upper = key => (key.startsWith('_') ? key : key.toUpperCase())

export const group = 'records'

export const rows = [
  {
    name: 'map',
    on: 'records',
    function: record => dotscore.map(record, value => (typeof value === 'string' ? value.length : value)),
    method: record => record._map(value => (typeof value === 'string' ? value.length : value)),
    peers: {
      lodash: record => lodash.mapValues(record, value => (typeof value === 'string' ? value.length : value)),
      'es-toolkit': record => toolkit.mapValues(record, value => (typeof value === 'string' ? value.length : value)),
      remeda: record => remeda.mapValues(record, value => (typeof value === 'string' ? value.length : value)),
      radashi: record => radashi.mapValues(record, value => (typeof value === 'string' ? value.length : value)),
    },
  },
  {
    name: 'mapKeys',
    on: 'records',
    function: record => dotscore.mapKeys(record, (_, key) => upper(key)),
    method: record => record._mapKeys((_, key) => upper(key)),
    peers: {
      lodash: record => lodash.mapKeys(record, (_, key) => upper(key)),
      'es-toolkit': record => toolkit.mapKeys(record, (_, key) => upper(key)),
      remeda: record => remeda.mapKeys(record, key => upper(key)),
      radashi: record => radashi.mapKeys(record, key => upper(key)),
    },
  },
  {
    name: 'flatMap',
    on: 'records',
    function: record => dotscore.flatMap(record, (key, value) => [[key, value]]),
    method: record => record._flatMap((key, value) => [[key, value]]),
    peers: {
      lodash: record => lodash.fromPairs(lodash.flatMap(record, (value, key) => [[key, value]])),
    },
  },
  {
    name: 'pick by keys',
    on: 'items',
    function: record => dotscore.pick(record, ['$keys']),
    method: record => record._pick(['$keys']),
    peers: {
      lodash: record => lodash.pick(record, ['$keys']),
      'es-toolkit': record => toolkit.pick(record, ['$keys']),
      remeda: record => remeda.pick(record, ['$keys']),
      radashi: record => radashi.pick(record, ['$keys']),
    },
  },
  {
    name: 'pick by test',
    on: 'records',
    function: record => dotscore.pick(record, value => typeof value === 'string'),
    method: record => record._pick(value => typeof value === 'string'),
    peers: {
      lodash: record => lodash.pickBy(record, value => typeof value === 'string'),
      'es-toolkit': record => toolkit.pickBy(record, value => typeof value === 'string'),
      remeda: record => remeda.pickBy(record, value => typeof value === 'string'),
      radashi: record => radashi.pick(record, value => typeof value === 'string'),
    },
  },
  {
    name: 'omit by keys',
    on: 'items',
    function: record => dotscore.omit(record, ['$keys']),
    method: record => record._omit(['$keys']),
    peers: {
      lodash: record => lodash.omit(record, ['$keys']),
      'es-toolkit': record => toolkit.omit(record, ['$keys']),
      remeda: record => remeda.omit(record, ['$keys']),
      radashi: record => radashi.omit(record, ['$keys']),
    },
  },
  {
    name: 'omit by test',
    on: 'records',
    function: record => dotscore.omit(record, value => typeof value === 'string'),
    method: record => record._omit(value => typeof value === 'string'),
    peers: {
      lodash: record => lodash.omitBy(record, value => typeof value === 'string'),
      'es-toolkit': record => toolkit.omitBy(record, value => typeof value === 'string'),
      remeda: record => remeda.omitBy(record, value => typeof value === 'string'),
      radashi: record => radashi.shake(record, value => typeof value === 'string'),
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
    group: 'copying',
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
    group: 'comparing',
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
    group: 'copying',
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
    group: 'copying',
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
    group: 'copying',
    on: 'records',
    argument: overrides,
    function: (record, other) => dotscore.mergeWith(record, (value, previous) => previous ?? value, other),
    method: (record, other) => record._mergeWith((value, previous) => previous ?? value, other),
    peers: {
      lodash: (record, other) => lodash.assignWith({}, record, other, (previous, value) => previous ?? value),
      'es-toolkit': (record, other) => compat.assignWith({}, record, other, (previous, value) => previous ?? value),
    },
  },
]
