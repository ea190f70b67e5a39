import * as dotscore from 'dotscore'
import * as array from 'dotscore/array'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { countText, countVisits, visit } from './callbacks.js'

/** A test that passes for the items in the same group as one that each sample has in another place. */
function isInChosenGroup({
  subject,
  path,
  fields: {
    group: { read },
  },
}) {
  const chosen = read(subject[path[0]])
  return item => read(item) === chosen
}

function isChosenItem({ subject, path }) {
  const chosen = subject[path[0]]
  return item => item === chosen
}

function isOtherItem({ subject, path }) {
  const chosen = subject[path[0]]
  return item => item !== chosen
}

const byRank =
  ({
    fields: {
      rank: { read },
    },
  }) =>
  (a, b) =>
    read(a) - read(b)

/** Items may tie, and libraries need not choose the same one. */
const rankOf = (item, _, { read }) => read(item)

export const lists = [
  {
    name: 'map on a list',
    on: 'lists',
    argument: ({ fields }) => fields.id.read,
    function: (list, fn) => dotscore.map(list, fn),
    method: (list, fn) => list._map(fn),
    peers: {
      lodash: (list, fn) => lodash.map(list, fn),
      'es-toolkit': (list, fn) => compat.map(list, fn),
      remeda: (list, fn) => remeda.map(list, fn),
      'built-in': (list, fn) => list.map(fn),
    },
  },
  {
    name: 'pick on a list',
    on: 'lists',
    argument: isInChosenGroup,
    function: (list, fn) => dotscore.pick(list, fn),
    method: (list, fn) => list._pick(fn),
    peers: {
      lodash: (list, fn) => lodash.filter(list, fn),
      'es-toolkit': (list, fn) => compat.filter(list, fn),
      remeda: (list, fn) => remeda.filter(list, fn),
      'built-in': (list, fn) => list.filter(fn),
    },
  },
  {
    name: 'omit on a list',
    on: 'lists',
    argument: isInChosenGroup,
    function: (list, fn) => dotscore.omit(list, fn),
    method: (list, fn) => list._omit(fn),
    peers: {
      lodash: (list, fn) => lodash.reject(list, fn),
      'es-toolkit': (list, fn) => compat.reject(list, fn),
    },
  },
  {
    name: 'partition on a list',
    on: 'lists',
    argument: isInChosenGroup,
    function: (list, fn) => dotscore.partition(list, fn),
    method: (list, fn) => list._partition(fn),
    peers: {
      lodash: (list, fn) => lodash.partition(list, fn),
      'es-toolkit': (list, fn) => toolkit.partition(list, fn),
      remeda: (list, fn) => remeda.partition(list, fn),
      radashi: (list, fn) => radashi.fork(list, fn),
    },
  },
  {
    name: 'remove on a list',
    on: 'lists',
    argument: isInChosenGroup,
    changesSubject: 'once',
    outcome: (_, list) => list,
    function: (list, fn) => dotscore.remove(list, fn),
    method: (list, fn) => list._delete(fn),
    peers: {
      lodash: (list, fn) => lodash.remove(list, fn),
      'es-toolkit': (list, fn) => toolkit.remove(list, fn),
    },
  },
  {
    name: 'clean on a list',
    on: 'lists',
    subject: ({ subject }) => subject.map((item, place) => (place % 4 ? item : null)),
    function: list => dotscore.clean(list),
    method: list => list._clean(),
    peers: {
      lodash: list => lodash.compact(list),
      'es-toolkit': list => toolkit.compact(list),
      radashi: list => radashi.sift(list),
    },
  },
  {
    name: 'forEach on a list',
    on: 'lists',
    argument: () => visit,
    outcome: countVisits,
    function: (list, fn) => dotscore.forEach(list, fn),
    method: (list, fn) => list._forEach(fn),
    peers: {
      lodash: (list, fn) => lodash.forEach(list, fn),
      'es-toolkit': (list, fn) => compat.forEach(list, fn),
      'built-in': (list, fn) => list.forEach(fn),
    },
  },
  {
    name: 'reduce on a list',
    on: 'lists',
    argument: () => countText,
    function: (list, fn) => dotscore.reduce(list, fn, 0),
    method: (list, fn) => list._reduce(fn, 0),
    peers: {
      lodash: (list, fn) => lodash.reduce(list, fn, 0),
      'es-toolkit': (list, fn) => compat.reduce(list, fn, 0),
      'built-in': (list, fn) => list.reduce(fn, 0),
    },
  },
  {
    name: 'has on a list',
    on: 'lists',
    argument: ({ subject, path }) => subject[path[0]],
    function: (list, item) => dotscore.has(list, item),
    method: (list, item) => list._has(item),
    peers: {
      lodash: (list, item) => lodash.includes(list, item),
      'es-toolkit': (list, item) => compat.includes(list, item),
      'built-in': (list, item) => list.includes(item),
    },
  },
  {
    name: 'find on a list',
    on: 'lists',
    argument: isChosenItem,
    function: (list, fn) => dotscore.find(list, fn),
    method: (list, fn) => list._find(fn),
    peers: {
      lodash: (list, fn) => lodash.findIndex(list, fn),
      'es-toolkit': (list, fn) => compat.findIndex(list, fn),
      'built-in': (list, fn) => list.findIndex(fn),
    },
  },
  {
    name: 'findValue on a list',
    on: 'lists',
    argument: isChosenItem,
    function: (list, fn) => dotscore.findValue(list, fn),
    method: (list, fn) => list._findValue(fn),
    peers: {
      lodash: (list, fn) => lodash.find(list, fn),
      'es-toolkit': (list, fn) => compat.find(list, fn),
      'built-in': (list, fn) => list.find(fn),
    },
  },
  {
    name: 'some on a list',
    on: 'lists',
    argument: isChosenItem,
    function: (list, fn) => dotscore.some(list, fn),
    method: (list, fn) => list._some(fn),
    peers: {
      lodash: (list, fn) => lodash.some(list, fn),
      'es-toolkit': (list, fn) => compat.some(list, fn),
      'built-in': (list, fn) => list.some(fn),
    },
  },
  {
    name: 'every on a list',
    on: 'lists',
    argument: isOtherItem,
    function: (list, fn) => dotscore.every(list, fn),
    method: (list, fn) => list._every(fn),
    peers: {
      lodash: (list, fn) => lodash.every(list, fn),
      'es-toolkit': (list, fn) => compat.every(list, fn),
      'built-in': (list, fn) => list.every(fn),
    },
  },
  {
    name: 'shallow clone of a list',
    on: 'lists',
    function: list => dotscore.clone(list),
    method: list => list._clone(),
    peers: {
      lodash: list => lodash.clone(list),
      'es-toolkit': list => toolkit.clone(list),
    },
  },
  {
    name: 'pluck',
    on: 'lists',
    argument: ({ fields }) => fields.id.key,
    function: (list, key) => dotscore.pluck(list, key),
    method: (list, key) => list._pluck(key),
    peers: {
      lodash: (list, key) => lodash.map(list, key),
      'es-toolkit': (list, key) => compat.map(list, key),
    },
  },
  {
    name: 'keyBy a key',
    on: 'lists',
    argument: ({ fields }) => fields.id,
    function: (list, { key }) => dotscore.keyBy(list, key),
    method: (list, { key }) => list._keyBy(key),
    peers: {
      lodash: (list, { key }) => lodash.keyBy(list, key),
      'es-toolkit': (list, { read }) => toolkit.keyBy(list, read),
      remeda: (list, { read }) => remeda.indexBy(list, read),
    },
  },
  {
    name: 'keyBy a function',
    on: 'lists',
    argument: ({ fields }) => fields.id.read,
    function: (list, fn) => dotscore.keyBy(list, fn),
    method: (list, fn) => list._keyBy(fn),
    peers: {
      lodash: (list, fn) => lodash.keyBy(list, fn),
      'es-toolkit': (list, fn) => toolkit.keyBy(list, fn),
      remeda: (list, fn) => remeda.indexBy(list, fn),
      radashi: (list, fn) => radashi.objectify(list, fn),
    },
  },
  {
    name: 'groupBy a key',
    on: 'lists',
    argument: ({ fields }) => fields.group,
    function: (list, { key }) => dotscore.groupBy(list, key),
    method: (list, { key }) => list._groupBy(key),
    peers: {
      lodash: (list, { key }) => lodash.groupBy(list, key),
      remeda: (list, { key }) => remeda.groupByProp(list, key),
      'es-toolkit': (list, { read }) => toolkit.groupBy(list, read),
    },
  },
  {
    name: 'groupBy a function',
    on: 'lists',
    argument: ({ fields }) => fields.group.read,
    outcome: groups => ({ ...groups }),
    function: (list, fn) => dotscore.groupBy(list, fn),
    method: (list, fn) => list._groupBy(fn),
    peers: {
      lodash: (list, fn) => lodash.groupBy(list, fn),
      'es-toolkit': (list, fn) => toolkit.groupBy(list, fn),
      remeda: (list, fn) => remeda.groupBy(list, fn),
      radashi: (list, fn) => radashi.group(list, fn),
    },
  },
  {
    name: 'maxBy a key',
    on: 'lists',
    argument: ({ fields }) => fields.rank,
    outcome: rankOf,
    function: (list, { key }) => dotscore.maxBy(list, key),
    method: (list, { key }) => list._maxBy(key),
    peers: {
      lodash: (list, { key }) => lodash.maxBy(list, key),
      'es-toolkit': (list, { read }) => toolkit.maxBy(list, read),
      radashi: (list, { read }) => radashi.max(list, read),
    },
  },
  {
    name: 'minBy a function',
    on: 'lists',
    argument: ({ fields }) => fields.rank,
    outcome: rankOf,
    function: (list, { read }) => dotscore.minBy(list, read),
    method: (list, { read }) => list._minBy(read),
    peers: {
      lodash: (list, { read }) => lodash.minBy(list, read),
      'es-toolkit': (list, { read }) => toolkit.minBy(list, read),
      radashi: (list, { read }) => radashi.min(list, read),
    },
  },
  {
    name: 'array.sort',
    on: 'lists',
    argument: byRank,
    function: (list, fn) => array.sort(list, fn),
    peers: {
      remeda: (list, fn) => remeda.sort(list, fn),
      'built-in': (list, fn) => list.toSorted(fn),
    },
  },
  {
    name: 'array.splice',
    on: 'lists',
    function: list => array.splice(list, 2, 1),
    peers: {
      remeda: list => remeda.splice(list, 2, 1, []),
      'built-in': list => list.toSpliced(2, 1),
    },
  },
  {
    name: 'array.reverse',
    on: 'lists',
    function: list => array.reverse(list),
    peers: {
      remeda: list => remeda.reverse(list),
      'built-in': list => list.toReversed(),
    },
  },
]
