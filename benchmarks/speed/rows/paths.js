import dlv from 'dlv'
import * as dotscore from 'dotscore'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import functionalSet from 'lodash/fp/set.js'
import functionalUnset from 'lodash/fp/unset.js'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { breakOneInFour, copyAlong } from '../../data/objects.js'

const VALUE = 'changed'

const sometimesBroken = sample => breakOneInFour(sample, ['$steps'])

const subjectAfter = (_, subject) => subject

export const group = 'paths'

export const rows = [
  {
    name: 'at',
    on: 'paths',
    subject: sometimesBroken,
    function: document => dotscore.at(document, '$path'),
    method: document => document._at('$path'),
    peers: {
      lodash: document => lodash.get(document, '$path'),
      'es-toolkit': document => compat.get(document, '$path'),
      radashi: document => radashi.get(document, '$path'),
      dlv: document => dlv(document, '$path'),
    },
  },
  {
    name: 'at by a list',
    on: 'paths',
    subject: sometimesBroken,
    function: document => dotscore.at(document, ['$steps']),
    method: document => document._at(['$steps']),
    peers: {
      lodash: document => lodash.get(document, ['$steps']),
      'es-toolkit': document => compat.get(document, ['$steps']),
      dlv: document => dlv(document, ['$steps']),
    },
  },
  {
    name: 'hasAt',
    on: 'paths',
    subject: sometimesBroken,
    function: document => dotscore.hasAt(document, '$path'),
    method: document => document._hasAt('$path'),
    peers: {
      lodash: document => lodash.has(document, '$path'),
      'es-toolkit': document => compat.has(document, '$path'),
    },
  },
  {
    name: 'setAt',
    on: 'paths',
    changesSubject: true,
    function: document => dotscore.setAt(document, '$path', VALUE),
    method: document => document._setAt('$path', VALUE),
    peers: {
      lodash: document => lodash.set(document, '$path', VALUE),
      'es-toolkit': document => compat.set(document, '$path', VALUE),
    },
  },
  {
    // The paths are lists, because remeda reads no text.
    name: 'withAt',
    on: 'paths',
    function: document => dotscore.withAt(document, ['$steps'], VALUE),
    method: document => document._withAt(['$steps'], VALUE),
    peers: {
      'lodash/fp': document => functionalSet(['$steps'], VALUE, document),
      remeda: document => remeda.setPath(document, ['$steps'], VALUE),
    },
  },
  {
    name: 'deleteAt',
    on: 'paths',
    changesSubject: true,
    renew: document => copyAlong(document, ['$steps']),
    outcome: subjectAfter,
    function: document => dotscore.deleteAt(document, '$path'),
    method: document => document._deleteAt('$path'),
    peers: {
      lodash: document => lodash.unset(document, '$path'),
      'es-toolkit': document => compat.unset(document, '$path'),
    },
  },
  {
    name: 'withoutAt',
    on: 'paths',
    function: document => dotscore.withoutAt(document, '$path'),
    method: document => document._withoutAt('$path'),
    peers: {
      'lodash/fp': document => functionalUnset('$path', document),
      'es-toolkit': document => compat.omit(document, '$path'),
    },
  },
]
