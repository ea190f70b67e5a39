import * as dotscore from 'dotscore'
import * as number from 'dotscore/number'
import * as toolkit from 'es-toolkit'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { pathText } from '../../data/objects.js'

const DELAY = 100

const wrap = value => [value]
const first = list => list[0]
const flowing = { lodash: lodash.flow(wrap, first, wrap), toolkit: toolkit.flow(wrap, first, wrap) }

const partsOf = text => text.split('.')
const remembering = {
  dotscore: dotscore.memo(partsOf),
  lodash: lodash.memoize(partsOf),
  toolkit: toolkit.memoize(partsOf),
}

const ignore = () => {}
const debounced = {
  dotscore: dotscore.debounce(ignore, DELAY),
  lodash: lodash.debounce(ignore, DELAY),
  toolkit: toolkit.debounce(ignore, DELAY),
}
// The peers have no such option, so their users keep a debounced function for each key.
const debouncedByKey = {
  dotscore: dotscore.debounce(ignore, DELAY, { key: text => text }),
  lodash: lodash.memoize(() => lodash.debounce(ignore, DELAY)),
  toolkit: toolkit.memoize(() => toolkit.debounce(ignore, DELAY)),
}
const throttled = {
  dotscore: dotscore.throttle(ignore, DELAY),
  lodash: lodash.throttle(ignore, DELAY),
  toolkit: toolkit.throttle(ignore, DELAY),
}

export const group = 'flow'

export const rows = [
  {
    name: 'is',
    group: 'values',
    on: 'paths',
    subject: ({ subject, path }) => subject[path[0]],
    function: value => dotscore.is(value, 'plainObject'),
    method: value => value._is('plainObject'),
    peers: {
      lodash: value => lodash.isPlainObject(value),
      'es-toolkit': value => toolkit.isPlainObject(value),
      remeda: value => remeda.isPlainObject(value),
      radashi: value => radashi.isPlainObject(value),
    },
  },
  {
    name: 'cast',
    group: 'values',
    on: 'paths',
    subject: ({ subject, path }) => subject[path[0]],
    function: value => dotscore.cast(value, 'array'),
    method: value => value._cast('array'),
    peers: {
      lodash: value => lodash.castArray(value),
      radashi: value => radashi.castArray(value),
    },
  },
  {
    name: 'create',
    group: 'values',
    on: 'documents',
    outcome: Object.getPrototypeOf,
    changesSubject: true,
    function: document => dotscore.create(document),
    method: document => document._create(),
    peers: {
      lodash: document => lodash.create(document),
      'built-in': document => Object.create(document),
    },
  },
  {
    name: 'attempt',
    on: 'paths',
    function: document => dotscore.attempt(document, value => [value]),
    method: document => document._try(value => [value]),
    peers: {
      lodash: document => lodash.attempt(value => [value], document),
      'es-toolkit': document => compat.attempt(value => [value], document),
    },
  },
  {
    name: 'pipe',
    on: 'paths',
    function: document => dotscore.pipe(document, wrap, first, wrap),
    method: document => document._pipe(wrap, first, wrap),
    peers: {
      lodash: document => flowing.lodash(document),
      'es-toolkit': document => flowing.toolkit(document),
      remeda: document => remeda.pipe(document, wrap, first, wrap),
    },
  },
  {
    // With one text argument and no receiver: on objects, further arguments and receivers, the peers do a smaller job.
    name: 'memo hit',
    on: 'paths',
    subject: ({ path }) => pathText(path),
    function: text => remembering.dotscore(text),
    peers: {
      lodash: text => remembering.lodash(text),
      'es-toolkit': text => remembering.toolkit(text),
    },
  },
  {
    name: 'debounced call',
    on: 'paths',
    function: document => debounced.dotscore(document),
    peers: {
      lodash: document => debounced.lodash(document),
      'es-toolkit': document => debounced.toolkit(document),
    },
  },
  {
    name: 'debounced call by key',
    on: 'paths',
    subject: ({ path }) => pathText(path),
    function: text => debouncedByKey.dotscore(text),
    peers: {
      lodash: text => debouncedByKey.lodash(text)(text),
      'es-toolkit': text => debouncedByKey.toolkit(text)(text),
    },
  },
  {
    name: 'throttled call',
    on: 'paths',
    function: document => throttled.dotscore(document),
    peers: {
      lodash: document => throttled.lodash(document),
      'es-toolkit': document => throttled.toolkit(document),
    },
  },
  {
    name: 'number.enforcePrecision',
    group: 'numbers',
    on: 'paths',
    subject: ({ subject }) => JSON.stringify(subject).length / 7,
    function: share => number.enforcePrecision(share, 2),
    peers: {
      lodash: share => lodash.round(share, 2),
      'es-toolkit': share => compat.round(share, 2),
    },
  },
]
