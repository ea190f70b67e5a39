import { createRequire } from 'node:module'
import camelcaseKeys from 'camelcase-keys'
import * as flat from 'flat'
import mapObject, { mapObjectSkip } from 'map-obj'
import sortKeys from 'sort-keys'

const require = createRequire(import.meta.url)
const mout = require('mout')
const amd = require('amd-utils')
const scopes = {
  lodash: { _: require('lodash') },
  deepmerge: { deepmerge: require('deepmerge') },
  jsonpatch: { jsonpatch: require('fast-json-patch') },
  mout: { mout: { ...mout.object, deepEquals: mout.lang.deepEquals } },
  adam: { adam: require('adam') },
  objectron: { objectron: require('@menadevs/objectron') },
  xassist: { object: require('@xassist/xassist-object').object },
}

// jobj measures the window as it loads. This comes last, so that no other library takes Node for a browser.
globalThis.window = { innerWidth: 800, innerHeight: 600 }
globalThis.document = { body: { clientWidth: 780, clientHeight: 2000 } }

/** For each section of the guide, the libraries that run its old calls: the names they bind, and calls they lack. */
export const libraries = {
  objix: [],
  lodash: [{ name: 'lodash', scope: scopes.lodash }],
  deepmerge: [{ name: 'deepmerge', scope: scopes.deepmerge }],
  flat: [{ name: 'flat', scope: { flat } }],
  'camelcase-keys': [{ name: 'camelcase-keys', scope: { camelcaseKeys } }],
  'map-obj': [{ name: 'map-obj', scope: { mapObject, mapObjectSkip } }],
  'sort-keys': [{ name: 'sort-keys', scope: { sortKeys } }],
  'omit-deep-lodash': [{ name: 'omit-deep-lodash', scope: { omitDeep: require('omit-deep-lodash') } }],
  'fast-json-patch': [{ name: 'fast-json-patch', scope: scopes.jsonpatch }],
  'mout and amd-utils': [
    { name: 'mout', scope: scopes.mout, lacks: /amd\./ },
    { name: 'amd-utils', scope: { mout: amd.object, amd: amd.object }, lacks: /mout\.(?:matches|equals|deepEquals)\(/ },
  ],
  'amd-utils numbers': [{ name: 'amd-utils', scope: { amd: amd.number } }],
  adam: [{ name: 'adam', scope: scopes.adam }],
  objectron: [{ name: 'objectron', scope: scopes.objectron }],
  jobj: [{ name: 'jobj', scope: { jobj: require('jobj') } }],
  'xassist-object': [{ name: 'xassist-object', scope: scopes.xassist }],
  objectro: [],
  foxst: [],
}
