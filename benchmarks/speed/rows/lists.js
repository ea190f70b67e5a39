import * as dotscore from 'dotscore'
import * as array from 'dotscore/array'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { countVisits, visits } from './visits.js'

/** One item of a list, which each sample has in another place. */
const chosenItem = ({ subject, path }) => subject[path[0]]

const chosenGroup = sample => chosenItem(sample).$group

/** Items may tie, and libraries need not choose the same one. */
const rankOf = item => item.$rank

export const group = 'lists'

export const rows = [
  {
    name: 'map on a list',
    on: 'lists',
    function: list => dotscore.map(list, item => item.$id),
    method: list => list._map(item => item.$id),
    peers: {
      lodash: list => lodash.map(list, item => item.$id),
      'es-toolkit': list => compat.map(list, item => item.$id),
      remeda: list => remeda.map(list, item => item.$id),
      'built-in': list => list.map(item => item.$id),
    },
  },
  {
    name: 'pick on a list',
    on: 'lists',
    argument: chosenGroup,
    function: (list, chosen) => dotscore.pick(list, item => item.$group === chosen),
    method: (list, chosen) => list._pick(item => item.$group === chosen),
    peers: {
      lodash: (list, chosen) => lodash.filter(list, item => item.$group === chosen),
      'es-toolkit': (list, chosen) => compat.filter(list, item => item.$group === chosen),
      remeda: (list, chosen) => remeda.filter(list, item => item.$group === chosen),
      'built-in': (list, chosen) => list.filter(item => item.$group === chosen),
    },
  },
  {
    name: 'omit on a list',
    on: 'lists',
    argument: chosenGroup,
    function: (list, chosen) => dotscore.omit(list, item => item.$group === chosen),
    method: (list, chosen) => list._omit(item => item.$group === chosen),
    peers: {
      lodash: (list, chosen) => lodash.reject(list, item => item.$group === chosen),
      'es-toolkit': (list, chosen) => compat.reject(list, item => item.$group === chosen),
    },
  },
  {
    name: 'partition on a list',
    on: 'lists',
    argument: chosenGroup,
    function: (list, chosen) => dotscore.partition(list, item => item.$group === chosen),
    method: (list, chosen) => list._partition(item => item.$group === chosen),
    peers: {
      lodash: (list, chosen) => lodash.partition(list, item => item.$group === chosen),
      'es-toolkit': (list, chosen) => toolkit.partition(list, item => item.$group === chosen),
      remeda: (list, chosen) => remeda.partition(list, item => item.$group === chosen),
      radashi: (list, chosen) => radashi.fork(list, item => item.$group === chosen),
    },
  },
  {
    name: 'remove on a list',
    on: 'lists',
    argument: chosenGroup,
    changesSubject: true,
    renew: list => list.slice(),
    outcome: (_, list) => list,
    function: (list, chosen) => dotscore.remove(list, item => item.$group === chosen),
    method: (list, chosen) => list._delete(item => item.$group === chosen),
    peers: {
      lodash: (list, chosen) => lodash.remove(list, item => item.$group === chosen),
      'es-toolkit': (list, chosen) => toolkit.remove(list, item => item.$group === chosen),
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
    outcome: countVisits,
    function: list =>
      dotscore.forEach(list, () => {
        visits.count++
      }),
    method: list =>
      list._forEach(() => {
        visits.count++
      }),
    peers: {
      lodash: list =>
        lodash.forEach(list, () => {
          visits.count++
        }),
      'es-toolkit': list =>
        compat.forEach(list, () => {
          visits.count++
        }),
      'built-in': list =>
        list.forEach(() => {
          visits.count++
        }),
    },
  },
  {
    name: 'reduce on a list',
    on: 'lists',
    function: list => dotscore.reduce(list, (sum, item) => sum + item.$rank, 0),
    method: list => list._reduce((sum, item) => sum + item.$rank, 0),
    peers: {
      lodash: list => lodash.reduce(list, (sum, item) => sum + item.$rank, 0),
      'es-toolkit': list => compat.reduce(list, (sum, item) => sum + item.$rank, 0),
      'built-in': list => list.reduce((sum, item) => sum + item.$rank, 0),
    },
  },
  {
    name: 'has on a list',
    on: 'lists',
    argument: chosenItem,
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
    argument: chosenItem,
    function: (list, chosen) => dotscore.find(list, item => item === chosen),
    method: (list, chosen) => list._find(item => item === chosen),
    peers: {
      lodash: (list, chosen) => lodash.findIndex(list, item => item === chosen),
      'es-toolkit': (list, chosen) => compat.findIndex(list, item => item === chosen),
      // biome-ignore lint/complexity/useIndexOf: the row times a search by callback
      'built-in': (list, chosen) => list.findIndex(item => item === chosen),
    },
  },
  {
    name: 'findValue on a list',
    on: 'lists',
    argument: chosenItem,
    function: (list, chosen) => dotscore.findValue(list, item => item === chosen),
    method: (list, chosen) => list._findValue(item => item === chosen),
    peers: {
      lodash: (list, chosen) => lodash.find(list, item => item === chosen),
      'es-toolkit': (list, chosen) => compat.find(list, item => item === chosen),
      'built-in': (list, chosen) => list.find(item => item === chosen),
    },
  },
  {
    name: 'some on a list',
    on: 'lists',
    argument: chosenItem,
    function: (list, chosen) => dotscore.some(list, item => item === chosen),
    method: (list, chosen) => list._some(item => item === chosen),
    peers: {
      lodash: (list, chosen) => lodash.some(list, item => item === chosen),
      'es-toolkit': (list, chosen) => compat.some(list, item => item === chosen),
      'built-in': (list, chosen) => list.some(item => item === chosen),
    },
  },
  {
    name: 'every on a list',
    on: 'lists',
    argument: chosenItem,
    function: (list, chosen) => dotscore.every(list, item => item !== chosen),
    method: (list, chosen) => list._every(item => item !== chosen),
    peers: {
      lodash: (list, chosen) => lodash.every(list, item => item !== chosen),
      'es-toolkit': (list, chosen) => compat.every(list, item => item !== chosen),
      'built-in': (list, chosen) => list.every(item => item !== chosen),
    },
  },
  {
    name: 'shallow clone of a list',
    group: 'copying',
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
    function: list => dotscore.pluck(list, '$id'),
    method: list => list._pluck('$id'),
    peers: {
      lodash: list => lodash.map(list, '$id'),
      'es-toolkit': list => compat.map(list, '$id'),
    },
  },
  {
    name: 'keyBy a key',
    on: 'lists',
    function: list => dotscore.keyBy(list, '$id'),
    method: list => list._keyBy('$id'),
    peers: {
      lodash: list => lodash.keyBy(list, '$id'),
      'es-toolkit': list => toolkit.keyBy(list, item => item.$id),
      remeda: list => remeda.indexBy(list, item => item.$id),
    },
  },
  {
    name: 'keyBy a function',
    on: 'lists',
    function: list => dotscore.keyBy(list, item => item.$id),
    method: list => list._keyBy(item => item.$id),
    peers: {
      lodash: list => lodash.keyBy(list, item => item.$id),
      'es-toolkit': list => toolkit.keyBy(list, item => item.$id),
      remeda: list => remeda.indexBy(list, item => item.$id),
      radashi: list => radashi.objectify(list, item => item.$id),
    },
  },
  {
    name: 'groupBy a key',
    on: 'lists',
    function: list => dotscore.groupBy(list, '$group'),
    method: list => list._groupBy('$group'),
    peers: {
      lodash: list => lodash.groupBy(list, '$group'),
      remeda: list => remeda.groupByProp(list, '$group'),
      'es-toolkit': list => toolkit.groupBy(list, item => item.$group),
    },
  },
  {
    name: 'groupBy a function',
    on: 'lists',
    outcome: groups => ({ ...groups }),
    function: list => dotscore.groupBy(list, item => item.$group),
    method: list => list._groupBy(item => item.$group),
    peers: {
      lodash: list => lodash.groupBy(list, item => item.$group),
      'es-toolkit': list => toolkit.groupBy(list, item => item.$group),
      remeda: list => remeda.groupBy(list, item => item.$group),
      radashi: list => radashi.group(list, item => item.$group),
    },
  },
  {
    name: 'maxBy a key',
    on: 'lists',
    outcome: rankOf,
    function: list => dotscore.maxBy(list, '$rank'),
    method: list => list._maxBy('$rank'),
    peers: {
      lodash: list => lodash.maxBy(list, '$rank'),
      'es-toolkit': list => toolkit.maxBy(list, item => item.$rank),
      radashi: list => radashi.max(list, item => item.$rank),
    },
  },
  {
    name: 'minBy a function',
    on: 'lists',
    outcome: rankOf,
    function: list => dotscore.minBy(list, item => item.$rank),
    method: list => list._minBy(item => item.$rank),
    peers: {
      lodash: list => lodash.minBy(list, item => item.$rank),
      'es-toolkit': list => toolkit.minBy(list, item => item.$rank),
      radashi: list => radashi.min(list, item => item.$rank),
    },
  },
  {
    name: 'array.sort',
    on: 'lists',
    function: list => array.sort(list, (a, b) => a.$rank - b.$rank),
    peers: {
      remeda: list => remeda.sort(list, (a, b) => a.$rank - b.$rank),
      'built-in': list => list.toSorted((a, b) => a.$rank - b.$rank),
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
