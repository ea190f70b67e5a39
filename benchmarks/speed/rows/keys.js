import camelcaseKeys from 'camelcase-keys'
import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import sortKeys from 'sort-keys'
import { isObject } from '../../data/objects.js'

/** The libraries disagree about digits, acronyms and a leading underscore, so those keys are cut or dropped. */
function withSimpleKeys(value) {
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(withSimpleKeys)
  const entries = Object.entries(value).map(([key, child]) => [key.replace(/^_+/, ''), withSimpleKeys(child)])
  return Object.fromEntries(entries.filter(([key]) => /^[a-z]{2,}(?:[_-][a-z]{2,}|[A-Z][a-z]+)*$/.test(key)))
}

// lodash and es-toolkit change one level at a time, so their users write the recursion.

function deeplyByLodash(value, change) {
  if (Array.isArray(value)) return value.map(item => deeplyByLodash(item, change))
  return lodash.isPlainObject(value) ? lodash.mapValues(change(value), child => deeplyByLodash(child, change)) : value
}

function deeplyByToolkit(value, change) {
  if (Array.isArray(value)) return value.map(item => deeplyByToolkit(item, change))
  return toolkit.isPlainObject(value)
    ? toolkit.mapValues(change(value), child => deeplyByToolkit(child, change))
    : value
}

export const group = 'nested'

export const rows = [
  {
    name: 'deep omit',
    on: 'documents',
    function: document => dotscore.omit(document, ['$lastStep'], -1),
    method: document => document._omit(['$lastStep'], -1),
    peers: {
      lodash: document => deeplyByLodash(document, record => lodash.omit(record, ['$lastStep'])),
      'es-toolkit': document => deeplyByToolkit(document, record => toolkit.omit(record, ['$lastStep'])),
    },
  },
  {
    name: 'deep caseKeys',
    on: 'documents',
    subject: ({ subject }) => JSON.parse(JSON.stringify(withSimpleKeys(subject))),
    function: document => dotscore.caseKeys(document, 'camel', -1),
    method: document => document._caseKeys('camel', -1),
    peers: {
      lodash: document => deeplyByLodash(document, record => lodash.mapKeys(record, (_, key) => lodash.camelCase(key))),
      'es-toolkit': document => toolkit.toCamelCaseKeys(document),
      'camelcase-keys': document => camelcaseKeys(document, { deep: true }),
    },
  },
  {
    name: 'deep sortKeys',
    on: 'documents',
    outcome: document => JSON.stringify(document),
    function: document => dotscore.sortKeys(document, -1),
    method: document => document._sortKeys(-1),
    peers: {
      lodash: document =>
        deeplyByLodash(document, record => lodash.fromPairs(lodash.sortBy(lodash.toPairs(record), 0))),
      'sort-keys': document => sortKeys(document, { deep: true }),
    },
  },
]
