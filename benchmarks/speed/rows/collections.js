import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { everyNth, mediaTypes, payloads, records } from '../../support/data.js'
import { lodash } from '../separate-lodash.js'

// The callbacks do little, so that a row times the library.
const lengthOrSelf = value => (typeof value === 'string' ? value.length : value)
const increment = value => value + 1
const isText = value => typeof value === 'string'
const isTrue = value => value === true
const upperKey = (_, key) => key.toUpperCase()
const upper = key => key.toUpperCase()
const groupOf = item => item.action ?? item.source ?? 'other'
const idOf = item => item.type ?? item.sender?.login ?? 'other'

/** Up to three keys from across an object, and one that it lacks. */
function someKeys(subject) {
  const keys = Object.keys(subject)
  return [...everyNth(keys, Math.ceil(keys.length / 3)), 'absent']
}

/** Lists of 50 payloads or media types. */
function lists() {
  const types = Object.entries(mediaTypes()).map(([type, record]) => ({ type, ...record }))
  return [payloads(), everyNth(types, 5)].flatMap(items => toolkit.chunk(items, 50))
}

const map = {
  function: subject => dotscore.map(subject, lengthOrSelf),
  method: subject => subject._map(lengthOrSelf),
  peers: {
    lodash: subject => lodash.mapValues(subject, lengthOrSelf),
    'es-toolkit': subject => toolkit.mapValues(subject, lengthOrSelf),
    remeda: subject => remeda.mapValues(subject, lengthOrSelf),
    radashi: subject => radashi.mapValues(subject, lengthOrSelf),
  },
}

const partsOf = type => String(type).split('/')
const dotscoreMemo = dotscore.memo(partsOf)
const lodashMemo = lodash.memoize(partsOf)
const toolkitMemo = toolkit.memoize(partsOf)

export const collections = [
  { name: 'map', target: 1.1, subjects: records, ...map },
  { name: 'map, 2,500 keys', subjects: () => [mediaTypes()], ...map },
  {
    // The case that objix advertises, at 1.65 times lodash.
    name: 'map, one small object',
    freshOnly: true,
    subjects: () => new Array(100).fill({ a: 1, b: 2, c: 3 }),
    function: subject => dotscore.map(subject, increment),
    method: subject => subject._map(increment),
    peers: { lodash: subject => lodash.mapValues(subject, increment) },
  },
  {
    name: 'pick by keys',
    target: 1.2,
    subjects: records,
    argument: someKeys,
    function: (subject, keys) => dotscore.pick(subject, keys),
    method: (subject, keys) => subject._pick(keys),
    peers: {
      lodash: (subject, keys) => lodash.pick(subject, keys),
      'es-toolkit': (subject, keys) => toolkit.pick(subject, keys),
      remeda: (subject, keys) => remeda.pick(subject, keys),
      radashi: (subject, keys) => radashi.pick(subject, keys),
    },
  },
  {
    name: 'pick by test',
    target: 1.1,
    subjects: records,
    function: subject => dotscore.pick(subject, isText),
    method: subject => subject._pick(isText),
    peers: {
      lodash: subject => lodash.pickBy(subject, isText),
      'es-toolkit': subject => toolkit.pickBy(subject, isText),
      remeda: subject => remeda.pickBy(subject, isText),
    },
  },
  {
    name: 'some',
    target: 1.3,
    subjects: records,
    function: subject => dotscore.some(subject, isTrue),
    method: subject => subject._some(isTrue),
    peers: {
      lodash: subject => lodash.some(subject, isTrue),
      'es-toolkit': subject => compat.some(subject, isTrue),
    },
  },
  {
    name: 'find',
    target: 1.3,
    subjects: records,
    function: subject => dotscore.find(subject, isTrue),
    method: subject => subject._find(isTrue),
    peers: {
      lodash: subject => lodash.findKey(subject, isTrue),
      'es-toolkit': subject => toolkit.findKey(subject, isTrue),
    },
  },
  {
    name: 'omit',
    target: 1,
    subjects: records,
    argument: someKeys,
    function: (subject, keys) => dotscore.omit(subject, keys),
    method: (subject, keys) => subject._omit(keys),
    peers: {
      lodash: (subject, keys) => lodash.omit(subject, keys),
      'es-toolkit': (subject, keys) => toolkit.omit(subject, keys),
      remeda: (subject, keys) => remeda.omit(subject, keys),
    },
  },
  {
    name: 'groupBy',
    target: 1,
    subjects: lists,
    awkward: objects => [objects],
    function: list => dotscore.groupBy(list, groupOf),
    method: list => list._groupBy(groupOf),
    peers: {
      lodash: list => lodash.groupBy(list, groupOf),
      'es-toolkit': list => toolkit.groupBy(list, groupOf),
      remeda: list => remeda.groupBy(list, groupOf),
    },
  },
  {
    name: 'keyBy',
    target: 1,
    subjects: lists,
    awkward: objects => [objects],
    function: list => dotscore.keyBy(list, idOf),
    method: list => list._keyBy(idOf),
    peers: {
      lodash: list => lodash.keyBy(list, idOf),
      'es-toolkit': list => toolkit.keyBy(list, idOf),
      remeda: list => remeda.indexBy(list, idOf),
    },
  },
  {
    name: 'mapKeys',
    target: 1,
    subjects: records,
    function: subject => dotscore.mapKeys(subject, upperKey),
    method: subject => subject._mapKeys(upperKey),
    peers: {
      lodash: subject => lodash.mapKeys(subject, upperKey),
      'es-toolkit': subject => toolkit.mapKeys(subject, upperKey),
      remeda: subject => remeda.mapKeys(subject, upper),
    },
  },
  {
    // With one text argument and no receiver: on objects, further arguments and receivers, the peers do a smaller job.
    name: 'memo hit',
    target: 1,
    subjects: () => everyNth(Object.keys(mediaTypes()), 5),
    function: type => dotscoreMemo(type),
    peers: { lodash: type => lodashMemo(type), 'es-toolkit': type => toolkitMemo(type) },
  },
]
