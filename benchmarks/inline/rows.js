// Rows as in ../speed/rows/index.js. The functions are imported by name, which the `inline` option needs.
// The code written by hand is what a programmer would write for known data, so it has none of dotscore's checks.
import dlv from 'dlv'
import { at, groupBy, hasAt, keyBy, maxBy, minBy, pick, pluck, validate } from 'dotscore'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import * as remeda from 'remeda'
import * as valibot from 'valibot'
import { breakOneInFour } from '../data/objects.js'

// V8 reads a named property fastest where it meets at most four sets of keys. So paths are timed on both kinds of data:
// responses of one type, and documents whose keys vary.
const inResponse = ({ subject, index }) => ({ status: 200, body: { item: index % 4 === 3 ? undefined : subject } })
const sometimesBroken = sample => breakOneInFour(sample, ['$steps'])

/** Items may tie, and libraries need not choose the same one. */
const rankOf = item => item.$rank

const itemSchema = valibot.object({
  $id: valibot.pipe(valibot.string(), valibot.regex(/./)),
  $group: valibot.string(),
  $rank: valibot.pipe(valibot.number(), valibot.minValue(0)),
})

export const group = 'inline'

export const rows = [
  {
    name: 'at',
    on: 'items',
    subject: inResponse,
    function: response => at(response, 'body.item.$id'),
    method: response => response._at('body.item.$id'),
    peers: {
      lodash: response => lodash.get(response, 'body.item.$id'),
      dlv: response => dlv(response, 'body.item.$id'),
      'by hand': response => response?.body?.item?.$id,
    },
  },
  {
    name: 'hasAt',
    on: 'items',
    subject: inResponse,
    function: response => hasAt(response, 'body.item.$id'),
    method: response => response._hasAt('body.item.$id'),
    peers: {
      lodash: response => lodash.has(response, 'body.item.$id'),
      dlv: response => dlv(response, 'body.item.$id') !== undefined,
      'by hand': response => '$id' in (response?.body?.item ?? {}),
    },
  },
  {
    name: 'at, in varied documents',
    on: 'paths',
    subject: sometimesBroken,
    function: document => at(document, '$path'),
    method: document => document._at('$path'),
    peers: {
      lodash: document => lodash.get(document, '$path'),
      dlv: document => dlv(document, '$path'),
      'by hand': document => document?.$optionalPath,
    },
  },
  {
    name: 'hasAt, in varied documents',
    on: 'paths',
    subject: sometimesBroken,
    function: document => hasAt(document, '$path'),
    method: document => document._hasAt('$path'),
    peers: {
      lodash: document => lodash.has(document, '$path'),
      dlv: document => dlv(document, '$path') !== undefined,
      'by hand': document => '$lastStep' in (document?.$optionalParent ?? {}),
    },
  },
  {
    name: 'pick',
    on: 'items',
    function: item => pick(item, ['$id', '$group', '$rank']),
    method: item => item._pick(['$id', '$group', '$rank']),
    peers: {
      lodash: item => lodash.pick(item, ['$id', '$group', '$rank']),
      'es-toolkit': item => toolkit.pick(item, ['$id', '$group', '$rank']),
      remeda: item => remeda.pick(item, ['$id', '$group', '$rank']),
      'by hand': item => ({ $id: item.$id, $group: item.$group, $rank: item.$rank }),
    },
  },
  {
    name: 'pluck',
    on: 'lists',
    function: list => pluck(list, '$id'),
    method: list => list._pluck('$id'),
    peers: {
      lodash: list => lodash.map(list, '$id'),
      'by hand': list => list.map(item => item.$id),
    },
  },
  {
    name: 'pluck by a nested path',
    on: 'lists',
    subject: ({ subject }) => subject.map(item => ({ item })),
    function: list => pluck(list, 'item.$id'),
    method: list => list._pluck('item.$id'),
    peers: {
      lodash: list => lodash.map(list, 'item.$id'),
      'by hand': list => list.map(row => row.item?.$id),
    },
  },
  {
    name: 'keyBy',
    on: 'lists',
    function: list => keyBy(list, '$id'),
    method: list => list._keyBy('$id'),
    peers: {
      lodash: list => lodash.keyBy(list, '$id'),
      'es-toolkit': list => toolkit.keyBy(list, item => item.$id),
      'by hand': list => {
        const byId = {}
        for (const item of list) byId[item.$id] = item
        return byId
      },
    },
  },
  {
    name: 'groupBy',
    on: 'lists',
    function: list => groupBy(list, '$group'),
    method: list => list._groupBy('$group'),
    peers: {
      lodash: list => lodash.groupBy(list, '$group'),
      'es-toolkit': list => toolkit.groupBy(list, item => item.$group),
      'by hand': list => {
        const groups = {}
        for (const item of list) {
          groups[item.$group] ??= []
          groups[item.$group].push(item)
        }
        return groups
      },
    },
  },
  {
    name: 'maxBy',
    on: 'lists',
    outcome: rankOf,
    function: list => maxBy(list, '$rank'),
    method: list => list._maxBy('$rank'),
    peers: {
      lodash: list => lodash.maxBy(list, '$rank'),
      'es-toolkit': list => toolkit.maxBy(list, item => item.$rank),
      'by hand': list => list.reduce((best, item) => (item.$rank > best.$rank ? item : best)),
    },
  },
  {
    name: 'minBy',
    on: 'lists',
    outcome: rankOf,
    function: list => minBy(list, '$rank'),
    method: list => list._minBy('$rank'),
    peers: {
      lodash: list => lodash.minBy(list, '$rank'),
      'es-toolkit': list => toolkit.minBy(list, item => item.$rank),
      'by hand': list => list.reduce((best, item) => (item.$rank < best.$rank ? item : best)),
    },
  },
  {
    name: 'validate',
    on: 'items',
    subject: ({ subject, index }) => (index % 4 === 3 ? Object.assign(subject, { $rank: -1 }) : subject),
    function: item =>
      validate(item, {
        type: 'object',
        match: { $id: { type: 'string', re: /./ }, $group: 'string', $rank: { type: 'number', gte: 0 } },
      }),
    method: item =>
      item._validate({
        type: 'object',
        match: { $id: { type: 'string', re: /./ }, $group: 'string', $rank: { type: 'number', gte: 0 } },
      }),
    peers: {
      valibot: item => valibot.is(itemSchema, item),
      'by hand': item =>
        typeof item?.$id === 'string' &&
        /./.test(item.$id) &&
        typeof item.$group === 'string' &&
        typeof item.$rank === 'number' &&
        item.$rank >= 0,
    },
  },
]
