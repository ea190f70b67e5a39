import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import * as remeda from 'remeda'
import { underSymbols, valueAt } from '../../data/objects.js'
import { countVisits, visits } from './visits.js'

/** One value of a record, which each sample has in another place. */
const chosenValue = ({ subject, path }) => valueAt(subject, path)

/** One entry of a record, which in every other sample is not the record's own. */
function part({ subject, edited, path: [key], index }) {
  return { [key]: (index % 2 ? edited : subject)[key], ...underSymbols(edited) }
}

export const group = 'records'

export const rows = [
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
    argument: chosenValue,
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
    argument: chosenValue,
    function: (record, chosen) => dotscore.find(record, value => value === chosen),
    method: (record, chosen) => record._find(value => value === chosen),
    peers: {
      lodash: (record, chosen) => lodash.findKey(record, value => value === chosen),
      'es-toolkit': (record, chosen) => toolkit.findKey(record, value => value === chosen),
    },
  },
  {
    name: 'findValue',
    on: 'records',
    argument: chosenValue,
    function: (record, chosen) => dotscore.findValue(record, value => value === chosen),
    method: (record, chosen) => record._findValue(value => value === chosen),
    peers: {
      lodash: (record, chosen) => lodash.find(record, value => value === chosen),
      'es-toolkit': (record, chosen) => compat.find(record, value => value === chosen),
    },
  },
  {
    name: 'some',
    on: 'records',
    argument: chosenValue,
    function: (record, chosen) => dotscore.some(record, value => value === chosen),
    method: (record, chosen) => record._some(value => value === chosen),
    peers: {
      lodash: (record, chosen) => lodash.some(record, value => value === chosen),
      'es-toolkit': (record, chosen) => compat.some(record, value => value === chosen),
    },
  },
  {
    name: 'every',
    on: 'records',
    argument: chosenValue,
    function: (record, chosen) => dotscore.every(record, value => value !== chosen),
    method: (record, chosen) => record._every(value => value !== chosen),
    peers: {
      lodash: (record, chosen) => lodash.every(record, value => value !== chosen),
      'es-toolkit': (record, chosen) => compat.every(record, value => value !== chosen),
    },
  },
  {
    name: 'forEach',
    on: 'records',
    outcome: countVisits,
    function: record =>
      dotscore.forEach(record, () => {
        visits.count++
      }),
    method: record =>
      record._forEach(() => {
        visits.count++
      }),
    peers: {
      lodash: record =>
        lodash.forOwn(record, () => {
          visits.count++
        }),
      'es-toolkit': record =>
        compat.forOwn(record, () => {
          visits.count++
        }),
      remeda: record =>
        remeda.forEachObj(record, () => {
          visits.count++
        }),
    },
  },
  {
    name: 'forIn',
    on: 'records',
    outcome: countVisits,
    function: record =>
      dotscore.forIn(record, () => {
        visits.count++
      }),
    method: record =>
      record._forIn(() => {
        visits.count++
      }),
    peers: {
      lodash: record =>
        lodash.forIn(record, () => {
          visits.count++
        }),
      'es-toolkit': record =>
        compat.forIn(record, () => {
          visits.count++
        }),
    },
  },
  {
    name: 'reduce',
    on: 'records',
    function: record => dotscore.reduce(record, (sum, value) => (typeof value === 'string' ? sum + 1 : sum), 0),
    method: record => record._reduce((sum, value) => (typeof value === 'string' ? sum + 1 : sum), 0),
    peers: {
      lodash: record => lodash.reduce(record, (sum, value) => (typeof value === 'string' ? sum + 1 : sum), 0),
      'es-toolkit': record => compat.reduce(record, (sum, value) => (typeof value === 'string' ? sum + 1 : sum), 0),
    },
  },
  {
    name: 'toArray',
    on: 'records',
    function: record => dotscore.toArray(record, (value, key) => (typeof value === 'string' ? value : key)),
    method: record => record._toArray((value, key) => (typeof value === 'string' ? value : key)),
    peers: {
      lodash: record => lodash.map(record, (value, key) => (typeof value === 'string' ? value : key)),
      'es-toolkit': record => compat.map(record, (value, key) => (typeof value === 'string' ? value : key)),
    },
  },
  {
    name: 'contains',
    group: 'comparing',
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
