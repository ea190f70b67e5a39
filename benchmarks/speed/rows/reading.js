import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import * as remeda from 'remeda'
import { underSymbols, valueAt } from '../../data/objects.js'
import { countText, countVisits, visit } from './callbacks.js'

/** A test that passes for one value, which each sample has in another place. */
function isChosenValue({ subject, path }) {
  const chosen = valueAt(subject, path)
  return value => value === chosen
}

function isOtherValue({ subject, path }) {
  const chosen = valueAt(subject, path)
  return value => value !== chosen
}

/** One entry of a record, which in every other sample is not the record's own. */
function part({ subject, edited, path: [key], index }) {
  return { [key]: (index % 2 ? edited : subject)[key], ...underSymbols(edited) }
}

const labelOf = (value, key) => (typeof value === 'string' ? value : key)

export const reading = [
  {
    name: 'keys',
    on: 'records',
    function: record => dotscore.keys(record),
    method: record => record._keys(),
    peers: {
      lodash: record => lodash.keys(record),
      'built-in': record => Object.keys(record),
    },
  },
  {
    name: 'values',
    on: 'records',
    function: record => dotscore.values(record),
    method: record => record._values(),
    peers: {
      lodash: record => lodash.values(record),
      'built-in': record => Object.values(record),
    },
  },
  {
    name: 'entries',
    on: 'records',
    function: record => dotscore.entries(record),
    method: record => record._entries(),
    peers: {
      lodash: record => lodash.toPairs(record),
      'built-in': record => Object.entries(record),
    },
  },
  {
    name: 'keysIn',
    on: 'records',
    function: record => dotscore.keysIn(record),
    method: record => record._keysIn(),
    peers: {
      lodash: record => lodash.keysIn(record),
      'es-toolkit': record => compat.keysIn(record),
    },
  },
  {
    name: 'len',
    on: 'records',
    function: record => dotscore.len(record),
    method: record => record._len(),
    peers: {
      lodash: record => lodash.size(record),
      'es-toolkit': record => compat.size(record),
    },
  },
  {
    name: 'has',
    on: 'records',
    argument: ({ subject, path }) => valueAt(subject, path),
    function: (record, value) => dotscore.has(record, value),
    method: (record, value) => record._has(value),
    peers: {
      lodash: (record, value) => lodash.includes(record, value),
      'es-toolkit': (record, value) => compat.includes(record, value),
    },
  },
  {
    name: 'find',
    on: 'records',
    argument: isChosenValue,
    function: (record, fn) => dotscore.find(record, fn),
    method: (record, fn) => record._find(fn),
    peers: {
      lodash: (record, fn) => lodash.findKey(record, fn),
      'es-toolkit': (record, fn) => toolkit.findKey(record, fn),
    },
  },
  {
    name: 'findValue',
    on: 'records',
    argument: isChosenValue,
    function: (record, fn) => dotscore.findValue(record, fn),
    method: (record, fn) => record._findValue(fn),
    peers: {
      lodash: (record, fn) => lodash.find(record, fn),
      'es-toolkit': (record, fn) => compat.find(record, fn),
    },
  },
  {
    name: 'some',
    on: 'records',
    argument: isChosenValue,
    function: (record, fn) => dotscore.some(record, fn),
    method: (record, fn) => record._some(fn),
    peers: {
      lodash: (record, fn) => lodash.some(record, fn),
      'es-toolkit': (record, fn) => compat.some(record, fn),
    },
  },
  {
    name: 'every',
    on: 'records',
    argument: isOtherValue,
    function: (record, fn) => dotscore.every(record, fn),
    method: (record, fn) => record._every(fn),
    peers: {
      lodash: (record, fn) => lodash.every(record, fn),
      'es-toolkit': (record, fn) => compat.every(record, fn),
    },
  },
  {
    name: 'forEach',
    on: 'records',
    argument: () => visit,
    outcome: countVisits,
    function: (record, fn) => dotscore.forEach(record, fn),
    method: (record, fn) => record._forEach(fn),
    peers: {
      lodash: (record, fn) => lodash.forOwn(record, fn),
      'es-toolkit': (record, fn) => compat.forOwn(record, fn),
      remeda: (record, fn) => remeda.forEachObj(record, fn),
    },
  },
  {
    name: 'forIn',
    on: 'records',
    argument: () => visit,
    outcome: countVisits,
    function: (record, fn) => dotscore.forIn(record, fn),
    method: (record, fn) => record._forIn(fn),
    peers: {
      lodash: (record, fn) => lodash.forIn(record, fn),
      'es-toolkit': (record, fn) => compat.forIn(record, fn),
    },
  },
  {
    name: 'reduce',
    on: 'records',
    argument: () => countText,
    function: (record, fn) => dotscore.reduce(record, fn, 0),
    method: (record, fn) => record._reduce(fn, 0),
    peers: {
      lodash: (record, fn) => lodash.reduce(record, fn, 0),
      'es-toolkit': (record, fn) => compat.reduce(record, fn, 0),
    },
  },
  {
    name: 'toArray',
    on: 'records',
    argument: () => labelOf,
    function: (record, fn) => dotscore.toArray(record, fn),
    method: (record, fn) => record._toArray(fn),
    peers: {
      lodash: (record, fn) => lodash.map(record, fn),
      'es-toolkit': (record, fn) => compat.map(record, fn),
    },
  },
  {
    name: 'contains',
    on: 'records',
    argument: part,
    function: (record, part) => dotscore.contains(record, part),
    method: (record, part) => record._contains(part),
    peers: {
      lodash: (record, part) => lodash.isMatch(record, part),
      'es-toolkit': (record, part) => compat.isMatch(record, part),
      remeda: (record, part) => remeda.hasSubObject(record, part),
    },
  },
]
