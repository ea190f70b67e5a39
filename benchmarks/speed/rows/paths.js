import dlv from 'dlv'
import * as dotscore from 'dotscore'
import * as compat from 'es-toolkit/compat'
import lodash from 'lodash'
import functionalSet from 'lodash/fp/set.js'
import functionalUnset from 'lodash/fp/unset.js'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { pathText } from '../../data/objects.js'

const VALUE = 'changed'

// Paths have dots alone, because dlv reads no brackets. There are under 500, past which lodash empties its cache.
const textPath = ({ path }) => pathText(path)

/** One path in four breaks at its last step but one. */
const mostlyPresent = ({ path, index }) => pathText(index % 4 === 3 ? path.toSpliced(-1, 0, 'absent') : path)

/** Cut before its first index, since dotscore closes the gap in a list where its peers leave one. */
function pathToProperty({ path }) {
  const firstIndex = path.findIndex(key => typeof key === 'number')
  return pathText(firstIndex < 0 ? path : path.slice(0, firstIndex))
}

const subjectAfter = (_, subject) => subject

export const paths = [
  {
    name: 'at',
    on: 'paths',
    argument: mostlyPresent,
    function: (document, path) => dotscore.at(document, path),
    method: (document, path) => document._at(path),
    peers: {
      lodash: (document, path) => lodash.get(document, path),
      'es-toolkit': (document, path) => compat.get(document, path),
      radashi: (document, path) => radashi.get(document, path),
      dlv: (document, path) => dlv(document, path),
    },
  },
  {
    name: 'at by a list',
    on: 'paths',
    argument: ({ path }) => path,
    function: (document, path) => dotscore.at(document, path),
    method: (document, path) => document._at(path),
    peers: {
      lodash: (document, path) => lodash.get(document, path),
      'es-toolkit': (document, path) => compat.get(document, path),
      dlv: (document, path) => dlv(document, path),
    },
  },
  {
    name: 'hasAt',
    on: 'paths',
    argument: mostlyPresent,
    function: (document, path) => dotscore.hasAt(document, path),
    method: (document, path) => document._hasAt(path),
    peers: {
      lodash: (document, path) => lodash.has(document, path),
      'es-toolkit': (document, path) => compat.has(document, path),
    },
  },
  {
    name: 'setAt',
    on: 'paths',
    argument: textPath,
    changesSubject: true,
    function: (document, path) => dotscore.setAt(document, path, VALUE),
    method: (document, path) => document._setAt(path, VALUE),
    peers: {
      lodash: (document, path) => lodash.set(document, path, VALUE),
      'es-toolkit': (document, path) => compat.set(document, path, VALUE),
    },
  },
  {
    // The paths are lists, because remeda reads no text.
    name: 'withAt',
    on: 'paths',
    argument: ({ path }) => path,
    function: (document, path) => dotscore.withAt(document, path, VALUE),
    method: (document, path) => document._withAt(path, VALUE),
    peers: {
      'lodash/fp': (document, path) => functionalSet(path, VALUE, document),
      remeda: (document, path) => remeda.setPath(document, path, VALUE),
    },
  },
  {
    name: 'deleteAt',
    on: 'documents',
    argument: textPath,
    changesSubject: 'once',
    outcome: subjectAfter,
    function: (document, path) => dotscore.deleteAt(document, path),
    method: (document, path) => document._deleteAt(path),
    peers: {
      lodash: (document, path) => lodash.unset(document, path),
      'es-toolkit': (document, path) => compat.unset(document, path),
    },
  },
  {
    name: 'withoutAt',
    on: 'paths',
    argument: pathToProperty,
    function: (document, path) => dotscore.withoutAt(document, path),
    method: (document, path) => document._withoutAt(path),
    peers: {
      'lodash/fp': (document, path) => functionalUnset(path, document),
      'es-toolkit': (document, path) => compat.omit(document, path),
    },
  },
]
